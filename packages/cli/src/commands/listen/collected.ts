import { isRecord } from '@trackcue/core/internal';
import { judge } from '../../exports/judge';
import { Plan } from '../../exports/plan';
import type { VendorRecord } from '../../exports/record';
import { withoutSensitive } from '../../exports/sensitive';
import type { Shape } from '../../exports/shape';
import { Refusal } from './body';
import type { Delivery, Finding } from './delivery';

const NO_PLAN = new Plan();

interface Verdict {
  valid: boolean;
  errors: Finding[];
  warnings: Finding[];
}

/** An entry of `GET /events`. */
export interface CollectedEvent extends Omit<VendorRecord, 'page'> {
  vendor: Delivery['vendor'];
  verdict?: Verdict;
  /** A retry: a stored record has the same id. */
  duplicate?: true;
  /** The record as the SDK sent it. */
  raw: unknown;
}

/** What the Lexicon says of a record's properties or traits. */
export function shapeOfRecord({ event }: VendorRecord, plan = NO_PLAN): Shape {
  return event === undefined ? plan.profile : plan.shapeOf(event);
}

/** Reads and judges a request's records. One that cannot be read refuses the whole request. */
export function collect(delivery: Delivery, plan?: Plan): CollectedEvent[] {
  const { vendor, records, read, problemsOf } = delivery;
  return records.map((raw, index) => {
    const record = isRecord(raw) && read(raw, plan ?? NO_PLAN);
    if (!record) {
      const reason = `Record ${index + 1} of ${records.length} lacks a name, type or id that ${vendor} requires.`;
      throw new Refusal(400, reason);
    }
    const { page, ...call } = record;
    return { vendor, ...call, verdict: verdictOn(record, problemsOf?.(raw, record), plan), raw };
  });
}

function verdictOn(
  record: VendorRecord,
  problems: Finding[] = [],
  plan?: Plan,
): Verdict | undefined {
  const judged = plan && judge(plan, record);
  if (!judged && !problems.length) return undefined;
  const shape = shapeOfRecord(record, plan);
  const errors = [...(judged?.errors.map((it) => withoutSensitive(it, shape)) ?? []), ...problems];
  const warnings = judged?.warnings.map((it) => withoutSensitive(it, shape)) ?? [];
  return { valid: !errors.length, errors, warnings };
}
