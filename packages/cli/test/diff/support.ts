import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeEach, vi } from 'vitest';
import { diff } from '../../src/commands/diff/diff';
import { makeFolder } from '../support/cli';
import { inProcess } from '../support/in-process';

/** A file that is `null` is deleted. */
export type Files = Record<string, unknown>;

// Neither the machine's git settings, nor a pull request that runs these tests, may have a say.
beforeEach(() => {
  vi.stubEnv('GIT_CONFIG_GLOBAL', '/dev/null');
  vi.stubEnv('GITHUB_BASE_REF', '');
  vi.stubEnv('CI_MERGE_REQUEST_TARGET_BRANCH_NAME', '');
});

export function git(folder: string, ...args: string[]) {
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  return execFileSync('git', [...author, ...args], { cwd: folder, stdio: 'pipe' }).toString();
}

export function runDiff(root: string, revision?: string, options = {}) {
  const config = join(root, 'trackcue.config.json');
  return inProcess(() => diff(revision, { config, format: 'text', ...options }));
}

export function makeRepository(files: Files) {
  const root = makeFolder({ 'trackcue.config.json': {}, ...files });
  const write = (more: Files) => {
    for (const [name, content] of Object.entries(more)) {
      const file = join(root, name);
      mkdirSync(dirname(file), { recursive: true });
      if (content === null) rmSync(file, { recursive: true });
      else writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content));
    }
  };
  const commit = (more: Files = {}) => {
    write(more);
    git(root, 'add', '--all');
    git(root, 'commit', '--message', 'Change');
  };
  git(root, 'init', '--initial-branch', 'main');
  commit();
  return { root, write, commit };
}

/** Each change's message, after a `!` if it is breaking. */
export async function messagesIn(root: string, revision?: string) {
  const { changes } = JSON.parse((await runDiff(root, revision, { format: 'json' })).stdout);
  return (changes as { breaking: boolean; message: string }[]).map(
    (it) => (it.breaking ? '! ' : '') + it.message,
  );
}

/** Each version is some files, or the text of one `app.tsx`. */
export function changes(before: Files | string, after: Files | string) {
  const [old, now] = [before, after].map((it) => (typeof it === 'string' ? { 'app.tsx': it } : it));
  const { root, write } = makeRepository(old!);
  write(now!);
  return messagesIn(root);
}

export const track = (name: string, data = '{}') => `mixpanel.track('${name}', ${data});\n`;
export const plan = (events: object, more = {}) => ({
  'lexicon.json': { version: 1, events, ...more },
});
