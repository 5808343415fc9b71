import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { CliError } from '../../../exit';
import { shownPath } from '../../../files/file-error';

/** A file that is not the same in a commit and in the working tree, or may not be. */
export interface ChangedFile {
  /** From the repository's top, with forward slashes. */
  path: string;
  /** Absent where the commit has no such file. */
  old?: { content: Buffer; isLink: boolean };
}

const NO_FILE = '000000';
const LINK = '120000';

function run(folder: string, args: string[], input?: string): { output: Buffer; error?: string } {
  const env = { ...process.env, LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0' };
  const result = spawnSync('git', args, { cwd: folder, env, input, maxBuffer: Infinity });
  if (!result.stderr) throw new CliError('diff needs git. Install it, and put it on the PATH.');
  const error = result.stderr.toString().trim().replaceAll('\n', '\n  ');
  return { output: result.stdout, error: result.status === 0 ? undefined : error };
}

/** A git repository, read only through commands that never write, not even to refresh the index. */
export class Repository {
  private constructor(readonly top: string) {}

  static around(folder: string): Repository {
    const { output, error } = run(folder, ['rev-parse', '--show-toplevel']);
    if (error === undefined)
      return new Repository(realpathSync.native(output.toString().trimEnd()));
    if (!error.includes('not a git repository')) throw new CliError(`git failed: ${error}`);
    throw new CliError(
      `diff compares with a commit, but ${shownPath(folder) === '.' ? 'this folder' : shownPath(folder)} is not in a git repository. ` +
        'Run it in a clone, or start one with "git init" and commit the code.',
    );
  }

  /** A command's one line of output, or undefined if it has no answer. */
  ask(...args: string[]): string | undefined {
    const { output, error } = run(this.top, args);
    return error === undefined ? output.toString().trim() : undefined;
  }

  get isShallow(): boolean {
    return this.ask('rev-parse', '--is-shallow-repository') === 'true';
  }

  commitOf(revision: string): string | undefined {
    if (/^[-^]/.test(revision)) return undefined;
    const id = this.ask('rev-parse', '--verify', '--quiet', revision);
    return id && this.ask('rev-parse', '--verify', '--quiet', `${id}^{commit}`);
  }

  /** With the files that git does not track yet, and without those that it ignores. */
  changedSince(commit: string, matters: (path: string) => boolean): ChangedFile[] {
    const raw = this.read([
      'diff-index',
      '-z',
      '--no-renames',
      '--ignore-submodules',
      commit,
      '--',
    ]);
    const tracked = [...raw.toString().matchAll(/:(\d+) \d+ (\w+) [^\0]*\0([^\0]*)\0/g)]
      .map(([, mode, id, path]) => ({ mode: mode!, id: id!, path: path! }))
      .filter((it) => matters(it.path));
    const existing = tracked.filter((it) => it.mode !== NO_FILE);
    const contents = this.contentsOf(existing.map((it) => it.id));
    const olds = new Map(
      existing.map((it, at) => [it.path, { content: contents[at]!, isLink: it.mode === LINK }]),
    );
    const untracked = this.read(['ls-files', '-z', '--others', '--exclude-standard']).toString();
    const paths = new Set([
      ...tracked.map((it) => it.path),
      ...untracked.split('\0').filter(matters),
    ]);
    return [...paths].map((path) => ({ path, old: olds.get(path) }));
  }

  private contentsOf(ids: string[]): Buffer[] {
    if (!ids.length) return [];
    const batch = this.read(['cat-file', '--batch'], `${ids.join('\n')}\n`);
    let end = -1;
    return ids.map((id) => {
      const start = batch.indexOf('\n', end + 1) + 1;
      const size = / blob (\d+)\n$/.exec(batch.toString('latin1', end + 1, start))?.[1];
      if (!size)
        throw new CliError(`This clone lacks the object ${id}. Run "git fetch --refetch".`);
      return batch.subarray(start, (end = start + Number(size)));
    });
  }

  private read(args: string[], input?: string): Buffer {
    const { output, error } = run(this.top, args, input);
    if (error !== undefined) throw new CliError(`git ${args[0]} failed: ${error}`);
    return output;
  }
}
