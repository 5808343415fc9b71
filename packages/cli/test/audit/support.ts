import { join } from 'node:path';
import { audit, type AuditOptions } from '../../src/commands/audit/audit';
import { makeFolder } from '../support/cli';
import { inProcess } from '../support/in-process';
import { jsonLines, LEXICON } from './exports';

type Options = Partial<AuditOptions> & { plan?: object; earlier?: string; name?: string };

/** Runs `audit` on records, or on a file's content. */
export function runAudit(records: unknown[] | string | Uint8Array, options: Options = {}) {
  const { plan = LEXICON, earlier, name = 'export.jsonl', ...rest } = options;
  const folder = makeFolder({
    'lexicon.json': plan,
    [name]: Array.isArray(records) ? jsonLines(records) : records,
    'earlier.json': earlier ?? '',
  });
  return inProcess(() =>
    audit([join(folder, name)], {
      lexicon: join(folder, 'lexicon.json'),
      against: earlier && join(folder, 'earlier.json'),
      ...({ format: 'text', maxInvalid: 0, maxBroken: 0.5, window: 1 } as const),
      ...rest,
    }),
  );
}

export async function reportOn(...[records, options]: Parameters<typeof runAudit>) {
  return JSON.parse((await runAudit(records, { ...options, format: 'json' })).stdout);
}

export const times = <T>(count: number, record: T) => Array<T>(count).fill(record);
