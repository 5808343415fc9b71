import { isDeepStrictEqual } from 'node:util';
import type { Lexicon, LexiconSchema } from '@trackcue/core';
import { placeIn } from '../files/file-error';
import { mergeSchemas } from '../lexicon/merge';
import { type Note, Notes } from './notes';
import { whyWrong } from './review/guard';
import { doubtsAbout } from './review/look-alikes';
import { Review } from './review/review';
import { Definitions } from './schema/definitions';
import { type Place, refuseAt, type Spot } from './spot';

/** Another tool's plan, as a Lexicon. */
export interface Plan {
  format: string;
  /** An empty `required` here means that the plan calls those properties optional. */
  lexicon: Lexicon;
  /** What the plan holds and the Lexicon does not. */
  omitted: Note[];
  /** What was carried over, but deserves a look. */
  remarks: Note[];
  /** Why it is more likely a misreading than a plan, if it is. */
  doubt?: string;
}

export type Section = 'common' | 'scoped' | 'profile';

export interface Definition {
  schema?: unknown;
  place(): Place;
}

/** Gathers a plan from its files. */
export class Draft {
  readonly omitted = new Notes();
  readonly remarks = new Notes();
  readonly review = new Review(this.remarks, this.omitted);
  /** How many entries there were for an event that had one already. */
  repeats = 0;
  readonly definitions: Definitions;
  private readonly events = new Map<string, { schema: LexiconSchema; place: () => Place }>();
  private readonly sections: Partial<Record<Section, LexiconSchema>> = {};

  constructor(roots: Spot[] = []) {
    this.definitions = new Definitions(roots, this.omitted);
  }

  /** The place is given on demand, since finding a line is slow and seldom needed. */
  addEvent(name: string, source: LexiconSchema, place: () => Place): void {
    if (!name.trim()) refuseAt(place(), 'This event has no name.');
    const schema = withoutObjectType(source);
    for (const doubt of doubtsAbout(name, schema)) this.remarks.add(doubt, place());
    const first = this.events.get(name);
    if (!first) this.events.set(name, { schema, place });
    else {
      this.repeats++;
      this.repeated(`The event ${JSON.stringify(name)}`, first, { schema, place });
    }
  }

  /** Reports a second definition: a remark if both say the same, or else a refusal. */
  repeated(subject: string, first: Definition, second: Definition): void {
    const { file, line } = first.place();
    const twice = `${subject} is defined twice, first at ${placeIn(file, line)}`;
    if (!isDeepStrictEqual(first.schema, second.schema))
      refuseAt(second.place(), `${twice}, and the two differ. Keep one, or rename one.`);
    this.remarks.add(`${twice}; the duplicate says the same`, second.place());
  }

  addSection(section: Section, source: LexiconSchema, place: Place): void {
    const schema = withoutObjectType(source);
    for (const key of Object.keys(schema) as (keyof LexiconSchema)[]) {
      if (section === 'profile' || /^(description|properties|required)$/.test(key)) continue;
      this.omitted.add(`"${key}" on what all events share`, place);
      delete schema[key];
    }
    if (Object.keys(schema).length)
      this.sections[section] = mergeSchemas(this.sections[section] ?? {}, schema);
  }

  finish(format: string): Plan {
    const definitions = this.definitions.finish();
    const lexicon = {
      version: 1,
      ...this.sections,
      events: Object.fromEntries([...this.events].map(([name, { schema }]) => [name, schema])),
      ...(Object.keys(definitions).length > 0 && { definitions }),
    };
    const signs = { missed: this.review.finish(lexicon), repeats: this.repeats };
    const notes = { omitted: this.omitted.list(), remarks: this.remarks.list() };
    return { format, lexicon, ...notes, doubt: whyWrong(lexicon, signs) };
  }
}

/** A Lexicon implies it wherever there are properties. */
function withoutObjectType({ type, ...rest }: LexiconSchema): LexiconSchema {
  return type === undefined || type === 'object' ? rest : { type, ...rest };
}
