import type { Properties } from '@trackcue/core';
import type { Faults } from '@trackcue/core/internal';
import { MB } from '../../files/limits';
import { areLimitsCostly, judgeEach, mayBranchDeeply } from '../../lexicon/patterns/guard';
import { holdMemory } from '../../memory';
import { judgeEvent, judgeWholeProfile } from '../judge';
import { perPlan, type Plan, type PlannedEvent } from '../plan';
import { isObject, type VendorRecord } from '../record';
import { type Secret, secretsIn } from '../secrets';
import { batchIn, readerFor } from './formats';
import { BROKEN, INCOMPLETE, parseRecord } from './parse-record';
import { MAX_RECORD_LENGTH, recordSplitter } from './splitters';

/** Each batch starts a thread to keep its time. A larger one would outlive young garbage. */
const BATCH_LENGTH = MB / 4;
/** Such a record may hold so many values that quick matches add up. */
const LONG_RECORD = MB / 16;

export interface JudgedRecord {
  record: VendorRecord;
  /** As the export has it. */
  raw: Properties;
  planned: PlannedEvent | undefined;
  /** For a planned event, or a whole profile. */
  faults: Faults | undefined;
  secrets: readonly Secret[];
}

export interface ExportListener {
  onRecord(judged: JudgedRecord): void;
  /** The reason never quotes the line, which may hold a sensitive value. */
  onBroken(line: number, reason: string): void;
}

/** A record, or the reason why there is none. */
type Line = { line: number } & ({ record: VendorRecord; raw: Properties } | { reason: string });

const needsLimit = perPlan(({ lexicon }) => mayBranchDeeply(lexicon));

const UNKNOWN_FORMAT = 'not an event of a known format';

function reasonFor(error: unknown): string {
  if (error instanceof RangeError) return 'nested too deeply';
  if (error instanceof SyntaxError) return 'not JSON in its properties';
  // An object with a "toString" key cannot be converted, where a vendor has text or a number.
  if (error instanceof TypeError) return UNKNOWN_FORMAT;
  throw error;
}

function read(raw: unknown, line: number, plan: Plan): Line {
  try {
    const record = isObject(raw) && readerFor(raw)?.(raw, plan);
    return record ? { line, record, raw } : { line, reason: UNKNOWN_FORMAT };
  } catch (error) {
    return { line, reason: reasonFor(error) };
  }
}

function judgeLine(it: Line, plan: Plan): JudgedRecord | string {
  if ('reason' in it) return it.reason;
  const { record, raw } = it;
  const { event, isWholeProfile } = record;
  const planned = event === undefined ? undefined : plan.event(event);
  const shape = isWholeProfile
    ? plan.profile
    : event !== undefined && (planned?.shape ?? plan.unplanned);
  try {
    const faults = isWholeProfile
      ? judgeWholeProfile(plan, record)
      : planned && judgeEvent(plan, planned, record);
    return { record, raw, planned, faults, secrets: shape ? secretsIn(record, shape) : [] };
  } catch (error) {
    return reasonFor(error);
  }
}

/** Reads and judges one export, record by record. No record can hang or end the run. */
export async function readExport(
  pieces: AsyncIterable<string>,
  plan: Plan,
  { onRecord, onBroken }: ExportListener,
): Promise<void> {
  const isAlwaysBatched = needsLimit(plan);
  let lines: Line[] = [];
  const report = (result: JudgedRecord | string, { line }: Line): void =>
    typeof result === 'string' ? onBroken(line, result) : onRecord(result);
  // Keeping records for a batch costs time and memory, so it is done only where a limit is needed.
  let isBatched = isAlwaysBatched;
  const take = (it: Line): void =>
    isBatched ? void lines.push(it) : report(judgeLine(it, plan), it);
  const splitter = recordSplitter((text, line) => {
    if (text === undefined)
      return take({ line, reason: `longer than ${MAX_RECORD_LENGTH / MB} MB` });
    isBatched ||= text.length > LONG_RECORD || areLimitsCostly();
    const value = parseRecord(text);
    if (value === BROKEN)
      return take({ line, reason: text.includes(INCOMPLETE) ? INCOMPLETE : 'not JSON' });
    const batch = batchIn(value);
    if (batch) for (const raw of batch) take(read(raw, line, plan));
    else if (value !== undefined) take(read(value, line, plan));
  });
  function judgeLines(): void {
    const results = judgeEach(lines, (it) => judgeLine(it, plan), 'too slow to judge');
    results.forEach((it, at) => report(it, lines[at]!));
    lines = [];
    isBatched = isAlwaysBatched;
  }
  let unjudged = 0;
  for await (const piece of pieces) {
    splitter.write(piece);
    if ((unjudged += piece.length) < BATCH_LENGTH) continue;
    judgeLines();
    holdMemory();
    unjudged = 0;
  }
  splitter.end();
  judgeLines();
}
