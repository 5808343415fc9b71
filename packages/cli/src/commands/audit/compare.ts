import type { Comparison, Findings, NewFault } from '../../exports/audit-report';
import type { StoredAudit } from '../../exports/read-audit-report';

/** What is left of an event's share, at most, for it to have collapsed. */
const COLLAPSE = 0.5;
/** How many standard errors the fall must span. A rare event may halve by chance. */
const CERTAINTY = 3;

function hasCollapsed(before: number, beforeTotal: number, now: number, total: number): boolean {
  const [shareBefore, share] = [before / beforeTotal, now / total];
  const pooled = (before + now) / (beforeTotal + total);
  const standardError = Math.sqrt(pooled * (1 - pooled) * (1 / beforeTotal + 1 / total));
  return share <= shareBefore * COLLAPSE && shareBefore - share > CERTAINTY * standardError;
}

function faultsOf({ events, unplanned, secrets = [] }: StoredAudit): NewFault[] {
  return [
    ...events.flatMap(({ name, violations }) =>
      violations.map(({ path, code, message, count }) => ({
        event: name,
        path,
        code,
        message,
        count,
      })),
    ),
    ...unplanned.map(({ name, count }) => {
      return {
        event: name,
        path: '',
        code: 'unknown-event',
        message: 'It is not in the Lexicon.',
        count,
      };
    }),
    ...secrets.flatMap(({ event, path, kind, count }) => {
      const message = `${JSON.stringify(path)} holds ${kind === 'email' ? 'an e-mail address' : 'a token'}.`;
      return event === undefined ? [] : { event, path, code: kind, message, count };
    }),
  ];
}

/** What has got worse since an earlier report. Shares are compared, so the periods may differ. */
export function compareAudits(earlier: StoredAudit, findings: Findings): Comparison {
  const counts = new Map(
    [...findings.events, ...findings.unplanned].map((it) => [it.name, it.count]),
  );
  const [beforeTotal, total] = [earlier.total.count, findings.total.count];
  const collapsed = earlier.events
    .map(({ name, count }) => ({ name, countBefore: count, count: counts.get(name) ?? 0 }))
    .filter((it) => hasCollapsed(it.countBefore, beforeTotal, it.count, total))
    .map((it) => ({ ...it, shareBefore: it.countBefore / beforeTotal, share: it.count / total }));

  const keyOf = ({ event, path, code }: NewFault): string => JSON.stringify([event, path, code]);
  const known = new Set(faultsOf(earlier).map(keyOf));
  // A report that did not look for secrets cannot show that one is new.
  const now = faultsOf({ ...findings, secrets: earlier.secrets && findings.secrets });
  return { collapsed, newFaults: now.filter((it) => !known.has(keyOf(it))) };
}
