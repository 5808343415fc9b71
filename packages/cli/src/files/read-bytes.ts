import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { accessError, fileError } from './file-error';
import { LIMITS, tooLarge } from './limits';

const PIPE_CHUNK = 65_536;

/** Reads a user's file, or throws a `CliError` that names it. */
export function readBytes(file: string, limit: number = LIMITS.fileBytes): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    const { size } = fstatSync(descriptor);
    const chunks: Buffer[] = [];
    // A pipe has no size, so it is read until it ends or passes the limit.
    for (let total = 0; Math.max(size, total) <= limit;) {
      const chunk = Buffer.allocUnsafe(size || PIPE_CHUNK);
      const count = readSync(descriptor, chunk);
      if (count === size && chunks.length === 0) return chunk.subarray(0, count);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, count));
      total += count;
    }
    throw fileError(file, undefined, tooLarge(limit));
  } catch (error) {
    throw accessError('read', file, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
