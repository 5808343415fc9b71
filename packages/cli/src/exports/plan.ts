import type { Lexicon, LexiconSchema } from '@trackcue/core';
import { type EventRules, eventRules } from '@trackcue/core/internal';
import { Shape } from './shape';

/** Every event may have these, and a vendor may change their names or types like any other's. */
const KIT: LexiconSchema = {
  properties: { session_id: { type: 'string' }, is_automated_test: { type: 'boolean' } },
};

export interface PlannedEvent extends EventRules {
  /** Its place among the Plan's `events`. */
  index: number;
  shape: Shape;
}

/** A Lexicon, laid out for reading vendors' records by. */
export class Plan {
  readonly lexicon: Lexicon;
  readonly events: ReadonlyMap<string, Shape>;
  readonly profile: Shape;
  /** What all events share, which is all that is known of an unplanned one. */
  readonly unplanned: Shape;
  readonly #planned = new Map<string, PlannedEvent>();

  constructor(lexicon: Lexicon = { version: 1, events: {} }) {
    const shapeOf = (event?: LexiconSchema): Shape =>
      new Shape(lexicon, [event, lexicon.common, lexicon.scoped, KIT]);
    this.lexicon = lexicon;
    this.events = new Map(Object.entries(lexicon.events).map(([name, it]) => [name, shapeOf(it)]));
    this.profile = new Shape(lexicon, [lexicon.profile]);
    this.unplanned = shapeOf();
    for (const [name, shape] of this.events) {
      this.#planned.set(name, { index: this.#planned.size, shape, ...eventRules(lexicon, name)! });
    }
  }

  event(name: string): PlannedEvent | undefined {
    return this.#planned.get(name);
  }

  /** An event's data. */
  shapeOf(event: string): Shape {
    return this.event(event)?.shape ?? this.unplanned;
  }
}

/** Works a table out once for each plan. */
export function perPlan<T>(make: (plan: Plan) => T): (plan: Plan) => T {
  const tables = new WeakMap<Plan, T>();
  return (plan) => {
    let table = tables.get(plan);
    if (table === undefined) tables.set(plan, (table = make(plan)));
    return table;
  };
}
