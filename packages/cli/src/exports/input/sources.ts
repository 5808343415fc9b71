import { closeSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { CliError } from '../../exit';
import { decodeStream } from '../../files/decode-stream';
import { accessError, shownPath } from '../../files/file-error';

const STANDARD_INPUT = '-';
const CHUNK_BYTES = 65_536;

export interface Source {
  /** The path, as messages show it. */
  name: string;
  /** Undefined for a pipe. */
  size?: number;
  open(): AsyncIterable<Buffer> | Iterable<Buffer>;
}

/** A folder stands for every file below it, as Segment's archives are laid out. */
export function findSources(paths: string[]): Source[] {
  if (!paths.length && process.stdin.isTTY) {
    throw new CliError('Name the exports to audit, or pipe one in: trackcue audit events.jsonl');
  }
  return (paths.length ? paths : [STANDARD_INPUT]).flatMap((path) => {
    if (path === STANDARD_INPUT) return { name: 'standard input', open: () => process.stdin };
    const sources = sourcesAt(path);
    if (!sources.length) throw new CliError(`The folder ${shownPath(path)} has no files.`);
    return sources;
  });
}

function sourcesAt(path: string): Source[] {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) {
      const names = readdirSync(path).filter((name) => !name.startsWith('.'));
      return names.sort().flatMap((name) => sourcesAt(join(path, name)));
    }
    const size = stats.isFile() ? stats.size : undefined;
    return [{ name: shownPath(path), size, open: () => chunksOf(path) }];
  } catch (error) {
    throw accessError('read', path, error);
  }
}

/** Synchronous: there is nothing else to do meanwhile, and a stream's thread hops cost time. */
function* chunksOf(path: string): Iterable<Buffer> {
  const descriptor = openSync(path, 'r');
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const count = readSync(descriptor, chunk);
      if (!count) return;
      yield chunk.subarray(0, count);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** A source's text, in pieces. `onBytes` is told of the bytes read, before any unpacking. */
export async function* textOf(
  source: Source,
  onBytes: (count: number) => void,
): AsyncIterable<string> {
  async function* counted(): AsyncGenerator<Buffer> {
    for await (const chunk of source.open()) {
      onBytes(chunk.length);
      yield chunk;
    }
  }
  try {
    yield* decodeStream(unpacked(counted()));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw accessError('read', source.name, error);
    throw new CliError(`${source.name} is a damaged gzip file (${message}). Fetch it again.`);
  }
}

/** Gzip is told by its first two bytes, because a pipe has no name. */
async function* unpacked(chunks: AsyncGenerator<Buffer>): AsyncIterable<Buffer> {
  let head: Buffer = Buffer.alloc(0);
  while (head.length < 2) {
    const next = await chunks.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* all(): AsyncIterable<Buffer> {
    yield head;
    yield* chunks;
  }
  if (head[0] !== 0x1f || head[1] !== 0x8b) return yield* all();
  // Errors reach the reader through the last stream, so the callback has nothing to do.
  yield* pipeline(Readable.from(all()), createGunzip({ chunkSize: CHUNK_BYTES }), () => {});
}
