import type { Lexicon, LexiconSchema } from '@trackcue/core';
import { isMarkup, isSentence } from '../text/names';

/** What reading a plan showed besides its result. */
export interface Signs {
  /** What looks like an event, in the parts that were not read. */
  missed: string[];
  /** Entries for an event that had one already. */
  repeats: number;
}

export const EXPORTED_EVENTS =
  'These are exported events, not a plan. Check them with "trackcue audit".';

/** An export from a vendor has some junk among its names; a misread file has much. */
const MAX_ODD_SHARE = 1 / 3;

/** Why a result is more likely a misreading than a plan, if it is. */
export function whyWrong(lexicon: Lexicon, { missed, repeats }: Signs): string | undefined {
  const events = Object.keys(lexicon.events);
  const schemas: LexiconSchema[] = Object.values(lexicon.events);
  const properties = [...new Set(schemas.flatMap((it) => Object.keys(it.properties ?? {})))];
  for (const [owner, names] of Object.entries({ events, properties })) {
    const odd = names.filter(
      (name) => isSentence(name) || isMarkup(name) || (names.length > 2 && /^[\d.,]+$/.test(name)),
    );
    if (odd.length > names.length * MAX_ODD_SHARE)
      return `${odd.length} of its ${names.length} ${owner} would have a sentence, markup or a number for a name, such as ${samplesOf(odd)}.`;
  }
  if (missed.length > Math.max(events.length, 2))
    return `Most of it was not understood: ${events.length} of its events could be read, and ${missed.length} more seem to be there, such as ${samplesOf(missed)}.`;
  if (repeats > Math.max(events.length * 3, 10))
    return `It has the same few events again and again. ${EXPORTED_EVENTS}`;
  return undefined;
}

function samplesOf(names: string[]): string {
  return names
    .slice(0, 3)
    .map((name) => JSON.stringify(name.slice(0, 60)))
    .join(', ');
}
