import type { Properties, ValidationResult } from '@trackcue/core';
import { isRecord, validateCall, validateSchema, validateSentEvent } from '@trackcue/core/internal';
import type { Plan } from './plan';
import { asRecord, type VendorRecord } from './record';

/** The Lexicon's verdict on a record; undefined where it has nothing to say. */
export function judge(plan: Plan, record: VendorRecord): ValidationResult | undefined {
  const { lexicon } = plan;
  const { type, event, data, truncated } = record;
  if (record.builtIn) return undefined;
  if (record.isWholeProfile) {
    return lexicon.profile && exceptCut(validateSchema(lexicon, lexicon.profile, data), truncated);
  }
  if (event === undefined) {
    // An identify's traits are judged as the `set` that they are.
    const operations = asRecord(type === 'identify' ? { set: data } : data);
    const isProfile = type === 'identify' || type === 'profile';
    return isProfile
      ? validateCall(lexicon, { type: 'profile', operations, id: '', timestamp: 0 })
      : undefined;
  }
  const planned = plan.event(event);
  if (!planned) return validateSentEvent(lexicon, event, data);
  const verdict = planned.validate(data);
  if (verdict.valid) return verdict;
  return exceptCut(wrapsValue(data, verdict) ? planned.validate(data.value) : verdict, truncated);
}

function exceptCut(verdict: ValidationResult, truncated: string[] | undefined): ValidationResult {
  if (verdict.valid || !truncated) return verdict;
  const errors = verdict.errors.filter(
    ({ path }) => !truncated.some((cut) => path === cut || path.startsWith(`${cut}[`)),
  );
  return { ...verdict, valid: !errors.length, errors };
}

/** Vendors take only properties, so data that is planned as a text or a list travels as `value`. */
function wrapsValue(data: unknown, { errors: [first] }: ValidationResult): data is Properties {
  return first?.code === 'wrong-type' && !first.path && isRecord(data) && 'value' in data;
}
