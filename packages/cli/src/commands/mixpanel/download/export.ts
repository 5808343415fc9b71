import { once } from 'node:events';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { CliError } from '../../../exit';
import { shownPath } from '../../../files/file-error';
import { beginFile } from '../../../files/write-file';
import { plural, printNote, safe } from '../../../terminal/print';
import { type AccountOptions, readAccount } from '../client/account';
import { realClock } from '../client/clock';
import { eventLines } from './export-lines';
import { type ExportQuery, exportUrl } from './export-query';
import { request } from '../client/request';

export interface ExportOptions extends AccountOptions, ExportQuery {
  out?: string;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const PROGRESS_EVERY = 100_000;

export async function runExport(options: ExportOptions): Promise<void> {
  const account = readAccount(options);
  const url = exportUrl(account, options);
  let count = 0;
  async function* download(): AsyncIterable<string> {
    for await (const lines of eventLines(await request(account, realClock, { url }), account)) {
      if (lines.length) yield `${lines.join('\n')}\n`;
      const passesMark = (count % PROGRESS_EVERY) + lines.length >= PROGRESS_EVERY;
      count += lines.length;
      if (passesMark) printNote(`${plural(count, 'event')} so far`);
    }
  }
  const file = options.out === '-' ? undefined : options.out;
  await (file === undefined ? writeToPipe(download()) : writeToFile(download(), file));
  printNote(safe(`Exported ${plural(count, 'event')}${file ? ` to ${shownPath(file)}` : ''}.`));
}

async function writeToPipe(texts: AsyncIterable<string>): Promise<void> {
  let hasWritten = false;
  try {
    for await (const text of texts) {
      hasWritten = true;
      if (!process.stdout.write(text)) await once(process.stdout, 'drain');
    }
  } catch (error) {
    // A shell's `> file` cannot be taken back, so it ends in a line that no JSON reader accepts.
    if (hasWritten) process.stdout.write('INCOMPLETE: this export broke off here.\n');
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
  const save = async (chunks: AsyncIterable<string | Uint8Array>): Promise<void> => {
    for await (const chunk of chunks) pending.write(chunk);
  };
  for (const signal of SIGNALS) process.once(signal, stop);
  try {
    await (file.endsWith('.gz') ? pipeline(texts, createGzip(), save) : save(texts));
    pending.finish();
  } catch (error) {
    if (!(error instanceof CliError)) throw error;
    throw new CliError(`${error.message} Nothing was written to ${shownPath(file)}.`);
  } finally {
    pending.discard();
    for (const signal of SIGNALS) process.off(signal, stop);
  }
}
