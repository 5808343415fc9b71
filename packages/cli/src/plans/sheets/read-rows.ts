import type { Row } from '../../files/rows';
import type { Definition } from '../draft';
import type { Entities } from '../entities';
import type { Entity } from '../entity';
import { sectionNamed } from '../formats/sections';
import type { Position } from '../review/property-review';
import { type Place, refuseAt } from '../spot';
import { namesAmong, namesListedIn } from '../text/event-names';
import { hasPlaceholder, isMarkup, isSentence } from '../text/names';
import type { Property } from '../text/property-list';
import { addNotes } from './row-notes';
import { propertiesBeside, readProperties } from './row-properties';
import { type Subject, Subjects } from './row-subject';
import { mentionsProperties, NAME_ROLES } from './roles';
import type { Sheet } from './sheet';

/** Reads the rows of a table of events. Gives the events that it names. */
export function readRows(sheet: Sheet, entities: Entities): Entity[] {
  return new RowReader(sheet, entities).read();
}

class RowReader {
  /** The first mention of each event, with what tells its row from another for the same event. */
  private readonly known = new Map<string, { entity: Entity; occasion: string }>();
  private readonly events: Entity[] = [];
  /** What the rows are about at present. Empty after an entry that was left out. */
  private current: Entity[] | undefined;
  private namesAbove = '';

  constructor(
    private readonly sheet: Sheet,
    private readonly entities: Entities,
  ) {}

  read(): Entity[] {
    const { sheet } = this;
    const { omitted, remarks } = this.entities.draft;
    for (const { title } of sheet.columns.all.filter(({ isGuess }) => isGuess))
      remarks.add(
        `The column ${JSON.stringify(title)} was read as properties`,
        sheet.placeOf(sheet.header),
      );
    const subjects = new Subjects(sheet);
    for (const row of sheet.table.rows) {
      if (subjects.isRemark(row))
        omitted.add('A row that is a heading, a remark or a total', sheet.placeOf(row));
      else this.readRow(row, subjects.of(row));
    }
    if (sheet.table.isMarkdown) return this.events;
    this.pointOutHeadings();
    // A vendor's export says what each row is.
    for (const { name, place } of sheet.has('entity') ? [] : this.events)
      this.entities.draft.review.guessed(name, () => place);
    return this.events;
  }

  private readRow(row: Row, { names, kind, unread, isStruckOut, isTitle }: Subject): void {
    const { sheet, entities } = this;
    const { draft } = entities;
    const place = sheet.placeOf(row);
    for (const text of unread) {
      entities.omitName(text, place);
      const isName = /^`[^`(=]+`$/.test(text) && !hasPlaceholder(text);
      if (sheet.table.isMarkdown ? isName : isSentence(text) || isMarkup(text))
        draft.review.sawEvent({ name: text.slice(0, 80), place, standing: 'beside' });
    }
    if (kind === 'other' && names.length)
      draft.omitted.add('An entry that is no event, with its properties', place);
    if (names.length || unread.length)
      this.current = kind === 'other' ? [] : names.map((name) => this.open(name, kind, place));
    const isOfSection = kind !== 'event' && kind !== 'other';
    if (this.current?.length === 0 && !isOfSection) return;

    const list = readProperties(sheet, row, draft.omitted);
    const section = isOfSection
      ? kind
      : sheet
          .takeAll(row, 'type')
          .map(({ text }) => sectionNamed(text))
          .find(Boolean);
    const isMoved = section && list.properties.length > 0;
    const holders = isMoved ? [entities.open('', section, place)] : (this.current ?? []);
    if (list.properties.length && !holders.length) {
      if (sheet.table.isMarkdown) return draft.omitted.add('A row that names no event', place);
      refuseAt(place, 'This row has a property, but no event is named in it or above it.');
    }
    if (!sheet.table.isMarkdown)
      for (const holder of holders) this.refuseRepeats(holder, list.properties, place);
    entities.addList(holders, list, place);

    const events = this.current?.filter((it) => it.kind === 'event') ?? [];
    const beside = propertiesBeside(sheet, row);
    for (const event of names.length || !isMoved ? events : []) {
      if (beside.has(event.name)) entities.addList([event], beside.get(event.name)!, place);
      addNotes(event, sheet, row, draft.omitted);
      if (isTitle) event.isTitle = true;
      if (isStruckOut) event.notes.deprecated ??= true;
    }
    const left = sheet.leftIn(row);
    for (const { title } of left) draft.omitted.add(`The column ${title}`, place);
    for (const event of isMoved ? [] : events) this.account(event, row, left);
    const occasion = [sheet.peek(row, 'trigger'), ...left.map(({ text }) => text)].join('\n');
    const goesOn =
      sheet.isRowPerProperty && names.join() === this.namesAbove && list.properties.length > 0;
    if (names.length && !goesOn && !sheet.table.isMarkdown)
      for (const event of events) this.checkRepeat(event, occasion, place);
    this.namesAbove = names.join();
  }

  /** Shows the review the names in a row: a column that was `left` may be the one with the properties. */
  private account(event: Entity, row: Row, left: { text: string; title: string }[]): void {
    const { sheet } = this;
    const place = sheet.placeOf(row);
    const saw = (names: string[], position: Position): void =>
      this.entities.draft.review.properties.saw(event.name, names, place, position);
    for (const { text } of sheet.takeAll(row, ...NAME_ROLES)) saw(namesListedIn(text), 'expected');
    if (event.properties.size) return;
    saw(namesAmong(sheet.peek(row, 'eventDescription')), 'mentioned');
    for (const { text, title } of left) {
      const names = namesAmong(text);
      saw(names, names.length > 1 || mentionsProperties(title) ? 'listed' : 'mentioned');
    }
  }

  private open(name: string, kind: Entity['kind'], place: Place): Entity {
    const first = kind === 'event' && this.sheet.isRowPerProperty && this.known.get(name)?.entity;
    if (first) return first;
    const entity = this.entities.open(name, kind, place);
    if (kind === 'event') this.events.push(entity);
    return entity;
  }

  private refuseRepeats(holder: Entity, properties: Property[], place: Place): void {
    for (const property of properties) {
      const first = holder.properties.get(property.name);
      if (!first) continue;
      this.entities.draft.repeated(
        `The property ${JSON.stringify(property.name)} of ${JSON.stringify(holder.name)}`,
        { schema: first.property, place: () => first.place },
        { schema: property, place: () => place },
      );
    }
  }

  /** A plan may list an event for each place that sends it. With nothing to tell the rows apart, it is a slip. */
  private checkRepeat(event: Entity, occasion: string, place: Place): void {
    const { draft } = this.entities;
    const first = this.known.get(event.name);
    if (!first) return void this.known.set(event.name, { entity: event, occasion });
    const subject = `The event ${JSON.stringify(event.name)}`;
    const definition = (it: Entity): Definition => ({ schema: it.list(), place: () => it.place });
    if (!this.sheet.isRowPerProperty) draft.repeats++;
    if (first.entity !== event && first.occasion === occasion)
      return draft.repeated(subject, definition(first.entity), definition(event));
    const twice = `${subject} is listed twice, first on line ${first.entity.place.line}`;
    draft.remarks.add(`${twice}; its rows were joined`, place);
  }

  private pointOutHeadings(): void {
    if (this.events.filter(({ notes }) => notes.description).length * 2 <= this.events.length)
      return;
    for (const { name, notes, properties, place } of this.events) {
      if (Object.keys(notes).length || properties.size) continue;
      const doubt = 'A row with only a name was read as an event, but may be a heading';
      this.entities.draft.remarks.add(doubt, { ...place, within: name });
    }
  }
}
