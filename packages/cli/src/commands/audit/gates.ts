import type { Findings } from '../../exports/audit-report';
import { plural } from '../../terminal/print';
import { formatCount, formatShare } from '../../terminal/units';

export interface Gates {
  /** The share of events that may be invalid or unplanned. */
  maxInvalid: number;
  expected: string[];
}

/** Why a scheduled job should fail; empty if it should not. */
export function failuresOf(
  { total, events, ignored }: Findings,
  { maxInvalid, expected }: Gates,
): string[] {
  const failures: string[] = [];
  if (!total.count && !Object.values(ignored).some(Boolean)) {
    failures.push('The export is empty, as a failed download leaves it.');
  }
  const bad = total.invalid + total.unplanned;
  if (bad / total.count > maxInvalid) {
    const limit = Number((maxInvalid * 100).toPrecision(12));
    failures.push(
      `Invalid or unplanned: ${formatCount(bad)} of ${plural(total.count, 'event')} (${formatShare(bad, total.count)}). --max-invalid allows ${limit}%.`,
    );
  }
  const seen = new Set(events.map(({ name }) => name));
  for (const name of new Set(expected)) {
    if (!seen.has(name)) failures.push(`${JSON.stringify(name)} is expected, but never came.`);
  }
  return failures;
}
