import { isDeepStrictEqual } from 'node:util';
import type { LexiconSchema } from '@trackcue/core';
import type { Section } from './draft';
import { addTags } from './schema/annotations';
import { nest } from './schema/nest';
import type { Place } from './spot';
import type { Property } from './text/property-list';

export type Kind = 'event' | Section;

/** An event, or a section of the Lexicon, as one row, run of rows or heading describes it. */
export class Entity {
  readonly notes: LexiconSchema = {};
  readonly properties = new Map<string, { property: Property; place: Place }>();
  /** The event whose properties it has too. */
  sameAs?: { name: string; place: Place };
  /** Whether its name is only a heading's words, which may be the title of an event. */
  isTitle?: boolean;
  /** Whether its properties are given for a group of events, so that none can be required. */
  isPartial?: boolean;

  constructor(
    public name: string,
    readonly kind: Kind,
    readonly place: Place,
  ) {}

  /** A property that is already there then allows what either mention allows. */
  addProperty(source: Property, place: Place): void {
    const property = this.isPartial ? { name: source.name, schema: source.schema } : source;
    const first = this.properties.get(property.name);
    if (first) first.property = joinProperties(first.property, property);
    else this.properties.set(property.name, { property, place });
  }

  /** Takes in another mention of the same event. */
  absorb(other: Entity): void {
    if (this.kind === 'event') {
      this.loosenBeside(other);
      other.loosenBeside(this);
    }
    for (const { property, place } of other.properties.values()) this.addProperty(property, place);
    const { tags = [], ...notes } = other.notes;
    Object.assign(this.notes, { ...notes, ...this.notes });
    addTags(this.notes, [...tags]);
    this.sameAs ??= other.sameAs;
  }

  list(): Property[] {
    return [...this.properties.values()].map(({ property }) => property);
  }

  toSchema(parents: Set<string>): LexiconSchema {
    return { ...this.notes, ...nest(this.list(), parents) };
  }

  /** What one variant of an event requires, and another that has its own rules lacks, is optional. */
  private loosenBeside(other: Entity): void {
    if (!other.list().some(({ isRequired }) => isRequired !== undefined)) return;
    for (const entry of this.properties.values()) {
      if (entry.property.isRequired && !other.properties.has(entry.property.name))
        entry.property = { ...entry.property, isRequired: false };
    }
  }
}

function joinProperties(first: Property, second: Property): Property {
  const [a, b] = [first.schema, second.schema];
  const schema = { ...b, ...a };
  if (a.type && b.type && !isDeepStrictEqual(a.type, b.type))
    schema.type = [...new Set([a.type, b.type].flat())];
  if (a.enum && b.enum) schema.enum = [...new Set([...a.enum, ...b.enum])];
  // The other mention gives a value of its own, or a type that these values are not of.
  else if (
    (a.enum ? b : a).description?.match(/^[`"']/) ||
    Array.isArray(schema.type) !== Array.isArray((a.enum ? a : b).type)
  )
    delete schema.enum;
  const marks = [first.isRequired, second.isRequired].filter((it) => it !== undefined);
  return {
    name: first.name,
    schema,
    ...(marks.length > 0 && { isRequired: marks.every(Boolean) }),
  };
}
