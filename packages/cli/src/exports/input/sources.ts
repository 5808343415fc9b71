import { closeSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline, Readable } from 'node:stream';
import { CliError } from '../../exit';
import { decodeStream } from '../../files/decode-stream';
import { accessError, shownPath } from '../../files/file-error';
import { type BinaryKind, binaryKindOf } from '../../files/signature';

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
export async function findSources(paths: string[]): Promise<Source[]> {
  if (!paths.length && process.stdin.isTTY) {
    throw new CliError('Name the exports to audit, or pipe one in: trackcue audit events.jsonl');
  }
  const sources: Source[][] = [];
  for (const path of paths.length ? paths : [STANDARD_INPUT]) {
    sources.push(
      path === STANDARD_INPUT
        ? [{ name: 'standard input', open: () => process.stdin }]
        : await sourcesAt(path),
    );
    if (!sources.at(-1)!.length) throw new CliError(`${shownPath(path)} has no files in it.`);
  }
  return sources.flat();
}

async function sourcesAt(path: string): Promise<Source[]> {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) {
      const names = readdirSync(path).filter((name) => !name.startsWith('.'));
      return (await Promise.all(names.sort().map((name) => sourcesAt(join(path, name))))).flat();
    }
    if (stats.isFile() && kindOfFile(path) === 'zip') {
      return await (await import('./zip')).sourcesInZip(path, shownPath(path));
    }
    const size = stats.isFile() ? stats.size : undefined;
    return [{ name: shownPath(path), size, open: () => chunksOf(path) }];
  } catch (error) {
    throw accessError('read', path, error);
  }
}

function kindOfFile(path: string): BinaryKind | undefined {
  const [head] = chunksOf(path);
  return head && binaryKindOf(head);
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
    yield* decodeStream(unpacked(counted(), source.name));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!/^(Z_|ERR__ERROR_)/.test(code ?? '')) throw accessError('read', source.name, error);
    const kind = source.name.endsWith('.br') ? 'Brotli' : 'gzip';
    throw new CliError(`${source.name} is a damaged ${kind} file (${message}). Fetch it again.`);
  }
}

/** Gzip is told by its first bytes, because a pipe has no name. Brotli has no such mark. */
async function* unpacked(chunks: AsyncGenerator<Buffer>, name: string): AsyncIterable<Buffer> {
  let head: Buffer = Buffer.alloc(0);
  while (head.length < 4) {
    const next = await chunks.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* all(): AsyncIterable<Buffer> {
    yield head;
    yield* chunks;
  }
  const kind = binaryKindOf(head);
  if (kind === 'zip')
    throw new CliError(
      `${name} is a zip archive, which can be read only as a file of its own. Save or unpack it first.`,
    );
  if (kind === 'parquet') throw new CliError(`${name} is a Parquet file. Export it as JSON Lines.`);
  if (kind !== 'gzip' && !name.endsWith('.br')) return yield* all();
  const { createBrotliDecompress, createGunzip } = await import('node:zlib');
  const unpack = kind === 'gzip' ? createGunzip : createBrotliDecompress;
  // Errors reach the reader through the last stream, so the callback has nothing to do.
  yield* pipeline(Readable.from(all()), unpack({ chunkSize: CHUNK_BYTES }), () => {});
}
