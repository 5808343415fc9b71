import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scanProject } from '../../src/project/scan-project';
import { makeProject, namesIn, scan } from './support';

const tracking = (...files: string[]) =>
  Object.fromEntries(files.map((file) => [file, `mixpanel.track('${file}')`]));

describe('the files of a scan', () => {
  it('leave out tests, stories, output and what git ignores', async () => {
    const files = {
      ...tracking(
        'a.test.ts',
        'a.stories.tsx',
        'e2e/a.ts',
        'src/__mocks__/a.ts',
        'dist/a.js',
        '.next/a.js',
      ),
      ...tracking('node_modules/a/a.js', 'gen/a.ts', 'src/a.gen.ts', 'src/local.ts'),
      ...tracking('src/build/a.ts', 'src/kept.gen.ts'),
      'public/bundle.js': `mixpanel.track('bundle');${'a();'.repeat(9000)}`,
      'public/styled.js': `mixpanel.track('bundle');${'a();'.repeat(9000)}\`${'b {}\n'.repeat(900)}\``,
      'public/chunk.js': `(self.webpackChunk_N_E ||= []).push(() => mixpanel.track('chunk'))`,
      'public/page.html': `<!doctype html><a [trackEvent]="'page'"></a>`,
      '.gitignore': 'gen/\r\n*.gen.ts\r\n',
      'src/.gitignore': '/local.ts\n!kept.gen.ts',
    };
    expect(await namesIn(files)).toBe('src/build/a.ts src/kept.gen.ts');
  });

  it.each([
    ['/src/old', 'src/old/a.ts'],
    ['src/**/a.ts  ', 'src/x/y/a.ts'],
    ['src/old/**', 'src/old/x/a.ts'],
    ['[Oo]ld?/', 'src/Old2/a.ts'],
    ['*.[jt]s\n!kept.*', 'src/a.js'],
    ['\\[id\\].ts', '[id].ts'],
    ['/*\n!/kept.ts', 'src/a.ts'],
  ])('leave out what the rule %j ignores', async (rule, file) =>
    expect(await namesIn({ ...tracking(file, 'kept.ts'), '.gitignore': rule })).toBe('kept.ts'),
  );

  it('take their aliases from a tsconfig.json that has a key twice', async () => {
    const files = {
      'tsconfig.json': `{ "compilerOptions": { "strict": true, "strict": true, // Ours.
        "paths": { "names": ["lib/names"] }, } }`,
      'lib/names.ts': `export const PAID = 'paid'`,
      'a.ts': `import { PAID } from 'names'; mixpanel.track(PAID)`,
    };
    expect(await namesIn(files)).toBe('paid');
  });

  it.each([
    [
      '/app/names',
      { 'tsconfig.json': { compilerOptions: { paths: { '/app/*': ['./src/lib/*'] } } } },
      'paid',
    ],
    [
      '.~/names',
      { 'jsconfig.json': { compilerOptions: { paths: { '.~/*': ['src/lib/*'] } } } },
      'paid',
    ],
    ['@lib/names', {}, 'paid'],
    ['lib/names', {}, 'paid'],
    ['lib/names', { 'package.json': { devDependencies: { lib: '1' } } }, '?'],
  ])('follow the alias %s with %j', async (request, settings, names) => {
    const files = {
      'src/lib/names.ts': `export const PAID = 'paid'`,
      'src/cart/a.ts': `import { PAID } from '${request}'; mixpanel.track(PAID)`,
    };
    expect(await namesIn({ ...files, ...settings })).toBe(names);
  });

  it('are refused where "include" names a folder that is not there', async () => {
    await expect(namesIn(tracking('a.ts'), { include: ['lib'] })).rejects.toThrow(
      /lib, which "include"/,
    );
  });

  it("are not reported for an error that is only the compiler's", async () => {
    expect(await namesIn(`function f(a?: 1, b: 2) { mixpanel.track('a') }`)).toBe('a');
  });

  it('follow include and exclude, as folders or globs', async () => {
    const files = tracking(
      'src/a.ts',
      'src/old/a.ts',
      'src/a.mock.ts',
      'lib/x/a.ts',
      'lib/x/a.js',
      'a.ts',
    );
    const config = { include: ['./src/', 'lib/**/*.ts'], exclude: ['src/old', '**/*.mock.ts'] };
    expect(await namesIn(files, config)).toBe('lib/x/a.ts src/a.ts');
  });

  it('can be narrowed to one, whose wrapper is still found', async () => {
    const project = makeProject({
      'log.ts': `export const log = (name) => mixpanel.track(name); log('no')`,
      '[id]/a.ts': `import { log } from '../log'; log('a')`,
    });
    const { events } = await scanProject(project, [join(project.root, '[id]/a.ts')]);
    expect(events.map((it) => it.name)).toEqual(['a']);
  });

  it('take wrappers from the workspace packages that an app depends on', async () => {
    const workspace = makeProject({
      'pnpm-workspace.yaml': 'packages: [apps/*, libs/*]',
      'libs/log/package.json': { name: 'log', main: 'dist/index.js' },
      'libs/log/src/index.ts': `export const log = (name) => mixpanel.track(name)`,
      'apps/web/package.json': { dependencies: { log: 'workspace:*' } },
      'apps/web/a.ts': `import { log } from 'log'; log('a')`,
    });
    const { events } = await scanProject({ ...workspace, root: join(workspace.root, 'apps/web') });
    expect(events).toEqual([{ name: 'a', sites: [{ file: 'a.ts', line: 1, column: 28 }] }]);
  });

  it('are not led in circles by links', async () => {
    const project = makeProject(tracking('src/a.ts'));
    symlinkSync(project.root, join(project.root, 'src/loop'));
    symlinkSync('nowhere.ts', join(project.root, 'src/gone.ts'));
    expect((await scanProject(project)).files).toBe(1);
  });

  it('may be in any encoding, and JavaScript may hold JSX', async () => {
    const files = {
      'a.ts': Buffer.from(`\ufeffmixpanel.track('é')`, 'utf16le'),
      'b.js': `\ufeff<b onClick={() => mixpanel.track('b')} />`,
    };
    expect(await namesIn(files)).toBe('b é');
  });

  it("may have Flow's types, and CoffeeScript is left alone", async () => {
    const files = {
      'a.js': `// @flow
import typeof Store from './store';
type Props = {|
  +pick: ?(string) => void,

  all: Array<*>,
|};
export const open = (name: ?string, more: {| on: boolean |}) => mixpanel.track((name: any));
open('a')`,
      'b.cjsx': `track = -> mixpanel.track 'b'`,
    };
    expect(await scan(files)).toMatchObject({
      events: [{ name: 'a', sites: [{ line: 9, column: 1 }] }],
      unparsed: [],
    });
  });

  it('that do not parse are reported, and the rest goes on', async () => {
    const { events, unparsed } = await scan({ 'bad.ts': `\nconst = ;`, ...tracking('a.ts') });
    expect(unparsed).toMatchObject([{ file: 'bad.ts', line: 2 }]);
    expect(events).toHaveLength(1);
  });
});
