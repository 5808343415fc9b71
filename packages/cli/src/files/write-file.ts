import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { accessError } from './file-error';

/** A file on its way. Until `finish`, whatever had its name is untouched. */
export interface PendingFile {
  write(data: string | Uint8Array): void;
  finish(): void;
  /** Does nothing after `finish`, so it suits a `finally`. */
  discard(): void;
}

/** Starts to replace a file. A symbolic link stays a link, and the file keeps its mode. */
export function beginFile(file: string): PendingFile {
  const attempt = <T>(action: () => T): T => {
    try {
      return action();
    } catch (error) {
      throw accessError('write', file, error);
    }
  };
  const existing = attempt(() => statSync(file, { throwIfNoEntry: false }));
  // A device or a pipe, such as /dev/stdout, can be written to but must not be replaced.
  const isDirect = !!existing && !existing.isFile();
  const target = isDirect ? file : attempt(() => followLinks(file));
  const temporary = isDirect ? file : `${target}.${crypto.randomUUID().slice(0, 8)}.partial`;
  let isOpen = true;
  const descriptor = attempt(() => {
    if (existing) accessSync(target, constants.W_OK);
    else mkdirSync(dirname(target), { recursive: true });
    return openSync(temporary, isDirect ? 'w' : 'wx', existing?.mode);
  });
  const close = (): void => {
    if (isOpen) closeSync(descriptor);
    isOpen = false;
  };
  return {
    write: (data) => attempt(() => writeFileSync(descriptor, data)),
    finish: () =>
      attempt(() => {
        if (isDirect) return close();
        if (existing) fchmodSync(descriptor, existing.mode);
        fsyncSync(descriptor);
        close();
        renameSync(temporary, target);
      }),
    discard() {
      close();
      if (!isDirect) rmSync(temporary, { force: true });
    },
  };
}

/** Unlike `realpath`, this also follows a link to a file that does not exist yet. */
function followLinks(file: string): string {
  if (!lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
  return followLinks(resolve(realpathSync(dirname(file)), readlinkSync(file)));
}

/** Replaces a file in one step, so that a failure never leaves half of it. */
export function writeFileAtomic(file: string, content: string | Uint8Array): void {
  const pending = beginFile(file);
  try {
    pending.write(content);
    pending.finish();
  } finally {
    pending.discard();
  }
}
