import { isAbsolute, relative } from 'node:path';
import { CliError } from '../exit';

/** A path as the user would type it: relative, if it lies under the working directory. */
export function shownPath(file: string): string {
  const path = relative('.', file);
  return path.startsWith('..') || isAbsolute(path) ? file : path || '.';
}

/** `plan.csv:12`, which editors and terminals can follow. */
export function placeIn(file: string, line?: number): string {
  return line === undefined ? shownPath(file) : `${shownPath(file)}:${line}`;
}

export function fileError(file: string, line: number | undefined, cause: string): CliError {
  return new CliError(`${placeIn(file, line)}: ${cause}`);
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a part of its path is not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ELOOP: 'its symbolic links form a loop',
};

/** The operating system's refusal, in words. */
export function accessError(action: 'read' | 'write', file: string, error: unknown): CliError {
  if (error instanceof CliError) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new CliError(`Cannot ${action} ${shownPath(file)}: ${SYSTEM_CAUSES[code] ?? message}.`);
}
