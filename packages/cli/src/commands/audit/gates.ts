import type { Lexicon } from '@trackcue/core';
import type { AuditReport } from '../../exports/audit-report';
import { abandonedPatterns } from '../../lexicon/patterns/guard';
import { plural } from '../../terminal/print';
import { formatCount, formatShare } from '../../terminal/units';

export interface Gates {
  lexicon: Lexicon;
  /** The share of events that may be invalid or unplanned, and of profiles. */
  maxInvalid: number;
  /** The share of records that may be unreadable. */
  maxBroken: number;
  expected: string[];
}

/** Why a scheduled job should fail; empty if it should not. `records` is how many could be read. */
export function failuresOf(
  { total, events, profiles, broken }: Omit<AuditReport, 'version' | 'failures'>,
  records: number,
  { lexicon, maxInvalid, maxBroken, expected }: Gates,
): string[] {
  const failures: string[] = [];
  function limit(
    what: string,
    part: number,
    whole: number,
    noun: string,
    option: string,
    most: number,
  ): void {
    if (!(part / whole > most)) return;
    const percent = Number((most * 100).toPrecision(12));
    failures.push(
      `${what}: ${formatCount(part)} of ${plural(whole, noun)} (${formatShare(part, whole)}). ${option} allows ${percent}%.`,
    );
  }

  if (!records) failures.push('The export is empty, as a failed download leaves it.');
  limit('Unreadable', broken.count, broken.count + records, 'record', '--max-broken', maxBroken);
  const bad = total.invalid + total.unplanned;
  limit('Invalid or unplanned', bad, total.count, 'event', '--max-invalid', maxInvalid);
  if (profiles && !lexicon.profile) {
    failures.push('The Lexicon has no "profile" to hold the profiles to. Add one.');
  } else if (profiles) {
    limit(
      'Invalid',
      profiles.count - profiles.valid,
      profiles.count,
      'profile',
      '--max-invalid',
      maxInvalid,
    );
  }
  for (const pattern of abandonedPatterns()) {
    failures.push(
      `The pattern /${pattern}/ was too slow to apply to every value. Rewrite it so that it does not backtrack.`,
    );
  }
  const seen = new Set(events.map(({ name }) => name));
  for (const name of new Set(expected)) {
    if (!seen.has(name)) failures.push(`${JSON.stringify(name)} is expected, but never came.`);
  }
  return failures;
}
