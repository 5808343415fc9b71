import type { Properties, ValidationResult } from '@trackcue/core';
import {
  type Faults,
  faultsOfEvent,
  faultsOfSchema,
  isRecord,
  resultOf,
  validateCall,
  validateSentEvent,
} from '@trackcue/core/internal';
import type { Plan, PlannedEvent } from './plan';
import { asRecord, type VendorRecord } from './record';

/** The Lexicon's verdict on a call; undefined where it has nothing to say. */
export function judge(plan: Plan, record: VendorRecord): ValidationResult | undefined {
  const { lexicon } = plan;
  const { type, event, data } = record;
  if (record.builtIn) return undefined;
  if (event === undefined) {
    // An identify's traits are judged as the `set` that they are.
    const operations = asRecord(type === 'identify' ? { set: data } : data);
    const isProfile = type === 'identify' || type === 'profile';
    return isProfile
      ? validateCall(lexicon, { type: 'profile', operations, id: '', timestamp: 0 })
      : undefined;
  }
  const planned = plan.event(event);
  return planned
    ? resultOf(judgeEvent(plan, planned, record))
    : validateSentEvent(lexicon, event, data);
}

export function judgeEvent({ lexicon }: Plan, planned: PlannedEvent, record: VendorRecord): Faults {
  const { data } = record;
  const faults = faultsOfEvent(lexicon, planned, data);
  return exceptCut(
    wrapsValue(data, faults) ? faultsOfEvent(lexicon, planned, data.value) : faults,
    record,
  );
}

/** Undefined where the Lexicon describes no profile. */
export function judgeWholeProfile({ lexicon }: Plan, record: VendorRecord): Faults | undefined {
  const { profile } = lexicon;
  return profile && exceptCut(faultsOfSchema(lexicon, profile, record.data), record);
}

function exceptCut(faults: Faults, { truncated }: VendorRecord): Faults {
  if (!truncated) return faults;
  const errors = faults.errors.filter(
    ({ path }) => !truncated.some((cut) => path === cut || path.startsWith(`${cut}[`)),
  );
  return { ...faults, errors };
}

/** Vendors take only properties, so data that is planned as a text or a list travels as `value`. */
function wrapsValue(data: unknown, { errors }: Faults): data is Properties {
  const first = errors.at(0);
  return first?.code === 'wrong-type' && !first.path && isRecord(data) && 'value' in data;
}
