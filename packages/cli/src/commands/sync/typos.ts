import type { Lexicon } from '@trackcue/core';
import { memoize, once } from '@trackcue/scanner';
import type { Shape } from '../../exports/shape';
import { currentEvents, declaredProperties } from '../../lexicon/declared-properties';
import { Spellings, typoFinder } from '../../lexicon/spelling';

/** Among all of a plan's properties, a short name is one letter from another by chance. */
const MIN_LENGTH_ACROSS_EVENTS = 6;

const singular = (name: string): string => name.replace(/s$/i, '');

/** Tells which name a new one was probably meant to be. A deprecated name is there to be replaced. */
export class Typos {
  readonly #lexicon: Lexicon;
  readonly #newEvents = new Spellings();

  constructor(lexicon: Lexicon) {
    this.#lexicon = lexicon;
  }

  readonly #amongEvents = once(() =>
    typoFinder(currentEvents(this.#lexicon).map(([name]) => name)),
  );

  readonly #amongProperties = once(() =>
    memoize(typoFinder([...new Set(declaredProperties(this.#lexicon).map((it) => it.name))])),
  );

  /** Of two new spellings of one name, the first that is asked about is taken for the right one. */
  ofEvent(name: string): string | undefined {
    const meant = this.#amongEvents()(name) ?? this.#newEvents.find(name);
    if (meant === undefined) this.#newEvents.add(name);
    return meant;
  }

  /** `beside` are the keys that are always sent along with it, which it cannot stand for. */
  ofProperty(name: string, holder: Shape, beside: string[]): string | undefined {
    const siblings = [...holder.properties]
      .filter(([key, shape]) => !beside.includes(key) && !shape.keyword('deprecated'))
      .map(([key]) => key);
    const sibling = siblings.length ? typoFinder(siblings)(name) : undefined;
    if (sibling !== undefined || name.length < MIN_LENGTH_ACROSS_EVENTS) return sibling;
    const other = this.#amongProperties()(name);
    if (other === undefined || beside.includes(other)) return undefined;
    return singular(other) === singular(name) ? undefined : other;
  }
}
