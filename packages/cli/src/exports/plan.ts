import type { Lexicon, LexiconSchema, ValidationResult } from '@trackcue/core';
import { eventRules } from '@trackcue/core/internal';
import { mayBranchDeeply } from '../lexicon/patterns/guard';
import { Shape } from './shape';

/** Every event may have these, and a vendor may change their names or types like any other's. */
const KIT: LexiconSchema = {
  properties: { session_id: { type: 'string' }, is_automated_test: { type: 'boolean' } },
};

export interface PlannedEvent {
  /** Its place among the Plan's `events`. */
  index: number;
  shape: Shape;
  validate(data: unknown): ValidationResult;
}

/** A Lexicon, laid out for reading vendors' records by. */
export class Plan {
  readonly lexicon: Lexicon;
  readonly events: ReadonlyMap<string, Shape>;
  readonly profile: Shape;
  readonly #unplanned: Shape;
  readonly #planned = new Map<string, PlannedEvent>();
  #mayBranchDeeply?: boolean;
  /** Reading, judging and counting a record all ask for its event, one after another. */
  #last: { name?: string; event?: PlannedEvent } = { name: undefined, event: undefined };

  constructor(lexicon: Lexicon = { version: 1, events: {} }) {
    const shapeOf = (event?: LexiconSchema): Shape =>
      new Shape(lexicon, [event, lexicon.common, lexicon.scoped, KIT]);
    this.lexicon = lexicon;
    this.events = new Map(Object.entries(lexicon.events).map(([name, it]) => [name, shapeOf(it)]));
    this.profile = new Shape(lexicon, [lexicon.profile]);
    this.#unplanned = shapeOf();
    for (const [name, shape] of this.events) {
      const { validate } = eventRules(lexicon, name)!;
      this.#planned.set(name, { index: this.#planned.size, shape, validate });
    }
  }

  get mayBranchDeeply(): boolean {
    return (this.#mayBranchDeeply ??= mayBranchDeeply(this.lexicon));
  }

  event(name: string): PlannedEvent | undefined {
    if (name !== this.#last.name) this.#last = { name, event: this.#planned.get(name) };
    return this.#last.event;
  }

  /** An event's data. An unplanned event still has what all events share. */
  shapeOf(event: string): Shape {
    return this.event(event)?.shape ?? this.#unplanned;
  }
}
