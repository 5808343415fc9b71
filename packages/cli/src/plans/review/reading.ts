import type { Lexicon, LexiconSchema } from '@trackcue/core';
import { holdsFor } from '../text/words';
import { Likeness } from './likeness';

/** Whether a name is a key as code would have it, in any case but with no capital first, or a vendor's. */
export const isPlainName = (name: string): boolean => /^[$a-z][\w$.-]*$|^\[.+\] /.test(name);

/** The names in a result. */
export class Reading {
  /** For each event, the names of its properties at any depth, and their values. */
  readonly events = new Map<string, Set<string>>();
  readonly properties: Set<string>;
  readonly shared: Set<string>;
  readonly eventHabits: Likeness;
  readonly propertyHabits: Likeness;
  readonly hasPlainProperties: boolean;
  private readonly descriptions = new Map<string, Set<string>>();
  private words?: Set<string>;

  constructor(private readonly lexicon: Lexicon) {
    const { events, common = {}, profile = {} } = lexicon;
    for (const [name, schema] of Object.entries(events))
      this.events.set(name, new Set(namesIn(schema)));
    this.properties = new Set(
      Object.values(events).flatMap(({ properties = {} }) => Object.keys(properties)),
    );
    this.shared = new Set([common, profile].flatMap(namesIn));
    this.eventHabits = new Likeness([...this.events.keys()]);
    this.propertyHabits = new Likeness([...this.properties]);
    this.hasPlainProperties = holdsFor(0.8, [...this.properties], isPlainName);
  }

  /** Whether an event has it as a property, as a path of them or as a value. */
  gives(event: string, name: string): boolean {
    const own = this.events.get(event)!;
    return own.has(name) || name.split(/\W+/).every((it) => own.has(it));
  }

  /** Whether it is part of what is said of an event's properties. */
  describes(event: string, name: string): boolean {
    if (!this.descriptions.has(event))
      this.descriptions.set(event, wordsIn(this.lexicon.events[event]!.properties ?? {}));
    return this.descriptions.get(event)!.has(name);
  }

  /** Whether it turned out to be an event, a property, a value or part of a description. */
  holds(name: string): boolean {
    this.words ??= wordsIn(this.lexicon);
    return this.events.has(name) || this.words.has(name);
  }
}

/** The keys and texts in a part of a Lexicon, word by word. */
function wordsIn(value: unknown): Set<string> {
  return new Set(
    JSON.stringify(value)
      .replaceAll('\\n', ' ')
      .match(/[\p{L}\d$_.:/-]*[\p{L}\d]/gu),
  );
}

function namesIn({ properties = {}, items, enum: values = [] }: LexiconSchema): string[] {
  const inner = [...Object.values(properties), items ?? []].flat() as LexiconSchema[];
  return [...Object.keys(properties), ...values.map(String), ...inner.flatMap(namesIn)];
}
