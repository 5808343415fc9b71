import { readdirSync, readFileSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it, vi } from 'vitest';
import { makeFolder, trackcue } from '../support/cli';
import { git, makeRepository, messagesIn, plan, runDiff, track } from './support';

/** `main` has gone on since `feature`, which is checked out, left it. */
function branched() {
  const repository = makeRepository({ 'a.ts': track('a') });
  const { root, commit } = repository;
  git(root, 'branch', 'feature');
  commit({ 'theirs.ts': track('theirs', '{ id }') });
  git(root, 'checkout', 'feature');
  commit({ 'ours.ts': track('ours') });
  return repository;
}

function cloneOf(root: string, ...options: string[]) {
  const clone = makeFolder();
  git(clone, 'clone', ...options, pathToFileURL(root).href, '.');
  return clone;
}

describe('the revision', () => {
  it('is the merge base with the main branch, unless one is named', async () => {
    const { root } = branched();
    expect(await messagesIn(root)).toEqual(['"ours" is new.']);
    expect(await messagesIn(root, 'main...')).toEqual(['"ours" is new.']);
    expect(await messagesIn(root, 'main')).toEqual([
      '! "theirs" is no longer sent.',
      '"ours" is new.',
    ]);
    expect(await messagesIn(root, 'HEAD')).toEqual([]);
  });

  it('is found in a clone that has main only on the remote', async () => {
    expect(await messagesIn(cloneOf(branched().root))).toEqual(['"ours" is new.']);
  });

  it("is a pull request's own target", async () => {
    const { root, commit } = branched();
    git(root, 'checkout', '-b', 'next');
    commit({ 'next.ts': track('next') });
    vi.stubEnv('GITHUB_BASE_REF', 'feature');
    expect(await messagesIn(root)).toEqual(['"next" is new.']);
  });

  it.each(['nope', '--output=x', 'main..feature', 'HEAD:a.ts'])(
    'cannot be %s',
    async (revision) => {
      await expect(runDiff(branched().root, revision)).rejects.toThrow('There is no revision');
    },
  );

  it('is missing from a shallow clone, which the advice mends', async () => {
    const { root } = branched();
    const clone = cloneOf(root, '--depth', '1');
    await expect(runDiff(clone, 'HEAD~1')).rejects.toThrow('fetch-depth: 0');
    const { message } = (await runDiff(clone).catch((it: Error) => it)) as Error;
    git(clone, ...message.split('run: git ')[1]!.replaceAll('"', '').split(' '));
    expect(await messagesIn(clone)).toEqual(['"ours" is new.']);
  });

  it('needs a repository, with a commit', async () => {
    const root = makeFolder({ 'a.ts': '' });
    expect(await trackcue(root, ['diff'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('git init'),
    });
    git(root, 'init');
    expect((await trackcue(root, ['diff'])).stderr).toContain('Commit the code first.');
  });
});

describe('the working tree', () => {
  it('is read with its staged, unstaged and new files, and left as it is, with the index', async () => {
    const files = {
      'kept/k.ts': track('k'),
      'a.ts': track('a', '{ id }'),
      'b/b.ts': track('b', '{ n }'),
    };
    const { root, write } = makeRepository(files);
    write({ 'a.ts': '' });
    git(root, 'add', 'a.ts');
    write({ b: null, 'new é.ts': track('c') });
    utimesSync(join(root, 'kept/k.ts'), 1, 1);
    const temporary = makeFolder();
    const state = () =>
      readdirSync(root, { recursive: true, encoding: 'utf8' }).map((it) => {
        const stat = statSync(join(root, it));
        return [it, stat.mtimeMs, stat.isFile() && readFileSync(join(root, it), 'hex')];
      });
    const before = state();
    const { stdout } = await trackcue(root, ['diff'], { env: { TMPDIR: temporary } });
    expect(stdout).toMatch(
      /"a" is no longer sent.*"b" is no longer sent.*"c" is new.*3 tracking changes/s,
    );
    expect(state()).toEqual(before);
    expect(readdirSync(temporary)).toEqual([]);
  });

  it('lends its generated code to the old version', async () => {
    const app = `import { A } from './gen/names'; mixpanel.track(A);`;
    const { root, write } = makeRepository({
      '.gitignore': 'gen',
      'gen/names.ts': `export const A = 'a';`,
      'app.ts': app,
    });
    write({ 'app.ts': '' });
    expect(await messagesIn(root)).toEqual(['! "a" is no longer sent.']);
  });

  it("shows a change in another of the workspace's packages", async () => {
    const { root, write } = makeRepository({
      'package.json': { workspaces: ['packages/*'] },
      'packages/names/package.json': { name: 'names' },
      'packages/names/src/index.ts': `export const A = 'order_paid';`,
      'packages/web/package.json': { dependencies: { names: '*' } },
      'packages/web/trackcue.config.json': {},
      'packages/web/app.ts': `import { A } from 'names'; mixpanel.track(A);`,
    });
    write({ 'packages/names/src/index.ts': `export const A = 'Order Paid';` });
    expect(await messagesIn(join(root, 'packages/web'))).toEqual([
      '! "order_paid" seems to be renamed to "Order Paid".',
    ]);
  });

  it('may mend a broken Lexicon, or start a project', async () => {
    const { root, write } = makeRepository({ 'lexicon.json': '{' });
    write({ ...plan({ a: {}, b: {} }), 'a.ts': track('a') });
    const { stdout } = await runDiff(root);
    expect(stdout).toMatch(/"a" is new.*1 tracking change.*had no source.*was no usable Lexicon/s);
  });
});
