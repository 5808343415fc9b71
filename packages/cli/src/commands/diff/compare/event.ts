import { once } from '@trackcue/scanner';
import { groupBy } from '../../../group-by';
import { holdersOf } from '../../../property-path';
import { type Difference, quote } from '../change';
import type { EventVersion } from './event-version';
import { comparePlannedData, plannedData, type PlannedProperty } from './planned-data';
import { compareOccasions } from './occasions';
import { compareSentData } from './sent-data';

function inCode(old: EventVersion, now: EventVersion): Difference[] {
  if (!old.sent || !now.sent || old.sent === now.sent) return [];
  const plans = once(() => [old.shape, now.shape].map((it) => plannedData(it)));
  const planned = (path: string): PlannedProperty[] => plans().flatMap((it) => it.get(path) ?? []);
  return [
    ...compareOccasions(old.sent, now.sent),
    ...compareSentData(old.sent, now.sent, {
      isSensitive: (path) =>
        [path, ...holdersOf(path)].flatMap(planned).some((it) => it.isSensitive),
      isListed: (path, value) => planned(path).some((it) => it.values?.has(quote(value))),
    }),
  ];
}

function inLexicon(old: EventVersion, now: EventVersion): Difference[] {
  if (!old.schema) return [];
  if (!now.schema) {
    const says = 'is no longer in the Lexicon, though it is still sent.';
    return old.name === now.name ? [{ kind: 'event-removed', breaking: true, says }] : [];
  }
  const wasSent = (path: string): boolean =>
    !!old.sent?.outlines().some((it) => it.fields.has(path));
  // Writing down what was sent all along changes no data.
  const found = comparePlannedData(plannedData(old.shape), plannedData(now.shape)).filter(
    ({ kind, property }) => kind !== 'property-added' || !wasSent(property!),
  );
  if (old.schema.deprecated || !now.schema.deprecated) return found;
  return [{ kind: 'event-deprecated', breaking: false, says: 'is deprecated.' }, ...found];
}

/** How an event that both versions have differs between them. */
export function compareEvent(
  old: EventVersion,
  now: EventVersion,
  isReplanned: boolean,
): Difference[] {
  const all = [...inCode(old, now), ...(isReplanned ? inLexicon(old, now) : [])];
  // The code and the Lexicon often tell of one change. The graver account is kept, or the code's.
  const accounts = groupBy(all, (it) => quote([it.kind, it.property]));
  return [...accounts.values()].map((group) => group.find((it) => it.breaking) ?? group[0]!);
}
