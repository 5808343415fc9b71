import { hash, randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { accessError } from '../../../files/file-error';

const DIGEST_BYTES = 16;
/** A bucket starts with the count of its digests. */
const BUCKET_BYTES = 2048;
const BUCKET_DIGESTS = BUCKET_BYTES / DIGEST_BYTES - 1;

/** A hash set in a temporary file, so that memory does not grow with the number of keys. */
export class KeySet {
  readonly #descriptor = onDisk(openNameless);
  readonly #bucket = Buffer.alloc(BUCKET_BYTES);
  #buckets = 1;

  /** False if the key was there already. */
  add(key: string): boolean {
    const digest = hash('sha256', key, 'buffer').subarray(0, DIGEST_BYTES);
    return onDisk(() => {
      for (;;) {
        const at = digest.readUInt32LE() % this.#buckets;
        const digests = this.#read(at);
        if (digests.includes(digest)) return false;
        if (digests.length < BUCKET_DIGESTS * DIGEST_BYTES) {
          this.#write(at, [digests, digest]);
          return true;
        }
        this.#grow();
      }
    });
  }

  close(): void {
    closeSync(this.#descriptor);
  }

  #read(at: number): Buffer {
    const isWritten = readSync(this.#descriptor, this.#bucket, 0, BUCKET_BYTES, at * BUCKET_BYTES);
    return this.#bucket.subarray(1, isWritten ? 1 + this.#bucket[0]! * DIGEST_BYTES : 1);
  }

  #write(at: number, digests: Buffer[]): void {
    const bytes = Buffer.concat([Buffer.alloc(1), ...digests]);
    bytes[0] = (bytes.length - 1) / DIGEST_BYTES;
    writeSync(this.#descriptor, bytes, 0, bytes.length, at * BUCKET_BYTES);
  }

  /** Splits each bucket in two. */
  #grow(): void {
    const before = this.#buckets;
    this.#buckets *= 2;
    for (let at = 0; at < before; at++) {
      const digests = this.#read(at);
      const [staying, moving]: [Buffer[], Buffer[]] = [[], []];
      for (let start = 0; start < digests.length; start += DIGEST_BYTES) {
        const half = digests.readUInt32LE(start) % this.#buckets === at ? staying : moving;
        half.push(digests.subarray(start, start + DIGEST_BYTES));
      }
      this.#write(at, staying);
      this.#write(at + before, moving);
    }
  }
}

/** An open file outlives its name, so nothing is left behind however the process ends. */
function openNameless(): number {
  const file = join(tmpdir(), `trackcue-${randomUUID()}`);
  const descriptor = openSync(file, 'wx+', 0o600);
  rmSync(file);
  return descriptor;
}

function onDisk<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw accessError('write', tmpdir(), error);
  }
}
