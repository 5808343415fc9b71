import type { Call, Lexicon, ValidationResult } from '@trackcue/core';
import { validateCall, validateSentEvent } from '@trackcue/core/internal';
import type { VendorRecord } from './record';

/** The Lexicon's verdict on a record; undefined where it has nothing to say. */
export function judge(lexicon: Lexicon, record: VendorRecord): ValidationResult | undefined {
  const { type, event, data } = record;
  if (record.builtIn) return undefined;
  if (event !== undefined) return validateSentEvent(lexicon, event, data);
  return validateCall(lexicon, { type, traits: data, operations: data } as Call);
}
