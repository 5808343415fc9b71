import type { LexiconSchema } from '@trackcue/core';
import type { Definition, Draft } from '../draft';
import { addTags } from '../schema/annotations';
import { readFlag, saysNothing, splitList } from '../schema/words';
import { type Place, refuseAt } from '../spot';
import { nest } from './nest';
import type { Property } from './property-list';
import type { Role } from './roles';
import type { Kind } from './row-subject';
import type { Sheet } from './sheet';
import type { Row } from './table';

const NOTE_KEYWORDS = {
  description: 'description',
  eventDescription: 'description',
  eventTitle: 'title',
  owner: 'owner',
  trigger: 'x-trigger',
} as const satisfies Partial<Record<Role, string>>;

/** An event, or a section of the Lexicon, as its rows have described it so far. */
export class Entity {
  private readonly notes: LexiconSchema = {};
  private readonly properties = new Map<string, { property: Property; place: Place }>();

  constructor(
    readonly name: string,
    readonly kind: Kind,
    readonly place: Place,
    private readonly draft: Draft,
  ) {}

  addProperty(property: Property, place: Place): void {
    const first = this.properties.get(property.name);
    if (!first) return void this.properties.set(property.name, { property, place });
    // Sheets list a user property again under each event that sets it.
    if (this.kind !== 'event' && first.property.schema.type === property.schema.type) return;
    const definition = (it: typeof first): Definition => ({
      schema: it.property,
      place: () => it.place,
    });
    const subject = `The property ${JSON.stringify(property.name)} of ${JSON.stringify(this.name || this.kind)}`;
    this.draft.repeated(subject, definition(first), definition({ property, place }));
  }

  /** On a row that names the event and no property, a plain "Description" is the event's. */
  addNotes(row: Row, sheet: Sheet, isEventRow: boolean): void {
    const place = sheet.placeOf(row);
    for (const [role, keyword] of Object.entries(NOTE_KEYWORDS)) {
      if (role === 'description' && !isEventRow) continue;
      for (const { text, title } of sheet.takeAll(row, role as Role)) {
        if (saysNothing(text) || (this.notes[keyword] ??= text) === text) continue;
        if (!sheet.isRowPerProperty && place.line !== this.place.line)
          refuseAt(place, 'This row describes an event, but names none.');
        this.draft.omitted.add(`A second, different ${JSON.stringify(title)} for an event`, place);
      }
    }
    for (const { text } of sheet.takeAll(row, 'tags'))
      if (!saysNothing(text)) addTags(this.notes, splitList(text));
    const deprecated = sheet.take(row, 'deprecated');
    if (readFlag(deprecated) !== false) this.notes.deprecated = readFlag(deprecated) ?? deprecated;
  }

  toSchema(): LexiconSchema {
    return { ...this.notes, ...nest([...this.properties.values()].map((it) => it.property)) };
  }
}
