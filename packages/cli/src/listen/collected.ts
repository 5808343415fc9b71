import type { Lexicon, ValidationResult } from '@trackcue/core';
import { isRecord } from '@trackcue/core/internal';
import { judge } from '../vendors/judge';
import { EMPTY_LEXICON, type VendorRecord } from '../vendors/record';
import { Refusal } from './body';
import type { Delivery } from './endpoints';

/** An entry of `GET /events`. */
export interface CollectedEvent extends VendorRecord {
  vendor: Delivery['vendor'];
  verdict?: ValidationResult;
  /** A retry: a stored record has the same id. */
  duplicate?: true;
  /** The record as the SDK sent it. */
  raw: unknown;
}

/** Reads and judges a request's records. One that cannot be read refuses the whole request. */
export function collect({ vendor, records, read }: Delivery, lexicon?: Lexicon): CollectedEvent[] {
  return records.map((raw, index) => {
    const record = isRecord(raw) ? read(raw, lexicon ?? EMPTY_LEXICON) : undefined;
    if (!record) {
      const reason = `Record ${index + 1} of ${records.length} lacks a name, type or id that ${vendor} requires.`;
      throw new Refusal(400, reason);
    }
    return { vendor, ...record, verdict: lexicon && judge(lexicon, record), raw };
  });
}
