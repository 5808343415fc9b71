import type { Lexicon, LexiconSchema } from '@trackcue/core';
import { Shape } from './shape';

/** Every event may have these, and a vendor may change their names or types like any other's. */
const KIT: LexiconSchema = {
  properties: { session_id: { type: 'string' }, is_automated_test: { type: 'boolean' } },
};

/** A Lexicon, laid out for reading vendors' records by. */
export class Plan {
  readonly lexicon: Lexicon;
  readonly events: ReadonlyMap<string, Shape>;
  readonly profile: Shape;
  readonly #unplanned: Shape;

  constructor(lexicon: Lexicon = { version: 1, events: {} }) {
    const shapeOf = (event?: LexiconSchema): Shape =>
      new Shape(lexicon, [event, lexicon.common, lexicon.scoped, KIT]);
    this.lexicon = lexicon;
    this.events = new Map(Object.entries(lexicon.events).map(([name, it]) => [name, shapeOf(it)]));
    this.profile = new Shape(lexicon, [lexicon.profile]);
    this.#unplanned = shapeOf();
  }

  /** An event's data. An unplanned event still has what all events share. */
  shapeOf(event: string): Shape {
    return this.events.get(event) ?? this.#unplanned;
  }
}
