import type { Properties } from '@trackcue/core';
import { isRecord } from '@trackcue/core/internal';
import { MB } from '../../files/limits';
import { readGa4Row } from '../ga4/read';
import { readMixpanelEvent } from '../mixpanel/read';
import type { Plan } from '../plan';
import type { Reader, VendorRecord } from '../record';
import { readSegmentMessage } from '../segment';
import { readCall } from '../trackcue';
import { BROKEN, parseRecord } from './parse-record';
import { MAX_RECORD_LENGTH, recordSplitter } from './splitters';

export const FORMATS =
  "Mixpanel's raw export, Segment's messages, GA4's BigQuery rows or trackcue's calls";

export interface ExportListener {
  onRecord(record: VendorRecord): void;
  /** The reason never quotes the line, which may hold a sensitive value. */
  onBroken(line: number, reason: string): void;
}

/** Each record shows its own format, so one run can mix them. */
function readerFor(raw: Properties): Reader | undefined {
  if (raw.type !== undefined) {
    const isSegment = raw.messageId ?? raw.anonymousId ?? raw.properties;
    return isSegment === undefined ? readCall : readSegmentMessage;
  }
  if (raw.event_name !== undefined) return readGa4Row;
  // With a `timestamp` beside them, `event` and `properties` are some other vendor's.
  return isRecord(raw.properties) && raw.timestamp === undefined ? readMixpanelEvent : undefined;
}

/** Reads one export, record by record. */
export async function readExport(
  pieces: AsyncIterable<string>,
  plan: Plan,
  { onRecord, onBroken }: ExportListener,
): Promise<void> {
  function take(raw: unknown, line: number): void {
    const record = isRecord(raw) && readerFor(raw)?.(raw, plan);
    if (record) onRecord(record);
    else onBroken(line, 'not an event of a known format');
  }

  const splitter = recordSplitter((text, line) => {
    if (text === undefined) return onBroken(line, `longer than ${MAX_RECORD_LENGTH / MB} MB`);
    const value = parseRecord(text) as Properties | null | typeof BROKEN | undefined;
    if (value === undefined) return;
    if (value === BROKEN) return onBroken(line, 'not JSON');
    // An endpoint that logs its request bodies has a batch on each line.
    const batch = value?.calls ?? value?.batch;
    if (Array.isArray(batch)) for (const raw of batch) take(raw, line);
    else take(value, line);
  });
  for await (const piece of pieces) splitter.write(piece);
  splitter.end();
}
