import { once } from 'node:events';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { CliError } from '../../../exit';
import { INCOMPLETE } from '../../../exports/input/parse-record';
import { shownPath } from '../../../files/file-error';
import { beginFile } from '../../../files/write-file';
import { holdMemory } from '../../../memory';
import { plural, printData, printNote, safe } from '../../../terminal/print';
import { startProgress } from '../../../terminal/progress';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const MILESTONE = 100_000;

export interface SaveOptions {
  format: 'jsonl' | 'csv';
  out?: string;
}

/** How records are written. */
export interface Layout<T> {
  header: string;
  lines(records: T[]): string;
}

/** Writes a download as it comes. One that breaks off leaves nothing that looks whole. */
export async function save<T>(
  noun: string,
  batches: AsyncIterable<T[]>,
  { header, lines }: Layout<T>,
  { format, out }: SaveOptions,
): Promise<void> {
  const progress = startProgress(noun, undefined);
  let count = 0;
  async function* texts(): AsyncIterable<string> {
    for await (const records of batches) {
      if (!records.length) continue;
      holdMemory();
      yield (count ? '' : header) + lines(records);
      const isMilestone = (count % MILESTONE) + records.length >= MILESTONE;
      progress.update(0, (count += records.length), isMilestone);
    }
    if (!count) yield header;
  }
  const file = out === '-' ? undefined : out;
  try {
    await (file === undefined ? writeToPipe(texts(), format) : writeToFile(texts(), file));
  } finally {
    progress.end();
  }
  printNote(safe(`Exported ${plural(count, noun)}${file ? ` to ${shownPath(file)}` : ''}.`));
}

async function writeToPipe(
  texts: AsyncIterable<string>,
  format: SaveOptions['format'],
): Promise<void> {
  let hasWritten = false;
  try {
    for await (const text of texts) {
      hasWritten = true;
      if (!printData(text)) await once(process.stdout, 'drain');
    }
  } catch (error) {
    // A shell's `> file` cannot be taken back, so it ends in a line that readers refuse: one that
    // is not JSON, or that opens a quote and never closes it.
    const quote = format === 'csv' ? '"' : '';
    if (hasWritten) process.stdout.write(`${quote}${INCOMPLETE}\n`);
    throw error;
  }
}

/** The file is opened before the request, so that a bad path costs no query. */
async function writeToFile(texts: AsyncIterable<string>, file: string): Promise<void> {
  const pending = beginFile(file);
  const stop = (signal: NodeJS.Signals): void => {
    pending.discard();
    process.kill(process.pid, signal);
  };
  const write = async (chunks: AsyncIterable<string | Uint8Array>): Promise<void> => {
    for await (const chunk of chunks) pending.write(chunk);
  };
  for (const signal of SIGNALS) process.once(signal, stop);
  try {
    await (file.endsWith('.gz') ? pipeline(texts, createGzip(), write) : write(texts));
    pending.finish();
  } catch (error) {
    if (!(error instanceof CliError)) throw error;
    throw new CliError(`${error.message} Nothing was written to ${shownPath(file)}.`);
  } finally {
    pending.discard();
    for (const signal of SIGNALS) process.off(signal, stop);
  }
}
