import type { LexiconSchema } from '@trackcue/core';
import type { Draft, Section } from '../draft';
import { sectionNamed } from '../formats/sections';
import { addTags } from '../schema/annotations';
import { readFlag, saysNothing, splitList, unquote } from '../schema/words';
import { type Place, refuseAt } from '../spot';
import { findHeader } from './header';
import { nest } from './nest';
import type { Property } from './property-list';
import { readProperties } from './row-properties';
import { Sheet } from './sheet';
import type { Row, Table } from './table';

/** An event, or a section, as its rows have described it so far. */
interface Entity {
  name: string;
  kind: 'event' | Section | 'other';
  place: Place;
  notes: LexiconSchema;
  properties: Map<string, Property & { place: Place }>;
}

const NOTE_ROLES = {
  eventDescription: 'description',
  eventTitle: 'title',
  owner: 'owner',
  trigger: 'x-trigger',
} as const;

const toEntity = (name: string, kind: Entity['kind'], place: Place): Entity => ({
  name,
  kind,
  place,
  notes: {},
  properties: new Map(),
});

/** Reads a sheet's events. Gives the name of its format, or undefined if it has no header. */
export function readTable(table: Table, draft: Draft): string | undefined {
  const header = findHeader(table.rows);
  if (!header) return undefined;
  const sheet = new Sheet(table, header);
  for (const { name, kind, place, notes, properties } of readEntities(sheet, draft)) {
    const schema = { ...notes, ...nest([...properties.values()]) };
    if (kind === 'event') draft.addEvent(name, schema, () => place);
    else if (kind !== 'other') draft.addSection(kind, schema, place);
  }
  if (header.columns.some(({ title }) => /^entity.?name$/i.test(title)))
    return 'Mixpanel Lexicon CSV';
  return `spreadsheet with a row per ${sheet.isRowPerProperty ? 'property' : 'event'}`;
}

function readEntities(sheet: Sheet, draft: Draft): Entity[] {
  const entities: Entity[] = [];
  const byName = new Map<string, Entity>();
  const open = (name: string, kind: Entity['kind'], place: Place, mayJoin: boolean): Entity => {
    const key = `${kind} ${name}`;
    if (!mayJoin || !byName.has(key))
      entities.push(byName.set(key, toEntity(name, kind, place)).get(key)!);
    return byName.get(key)!;
  };

  let current: Entity | undefined;
  for (const row of sheet.rows) {
    const place = sheet.placeOf(row);
    if (isRemark(row, sheet)) {
      draft.omitted.add('A row that is a heading, a remark or a total', place);
      continue;
    }
    const name = nameIn(row, sheet);
    const kind = kindIn(row, sheet, name);
    if (name && (name !== current?.name || kind !== current.kind || !sheet.isRowPerProperty)) {
      current = open(name, kind, place, sheet.isRowPerProperty);
      if (kind === 'other')
        draft.omitted.add('An entry that is no event, with its properties', place);
      else if (kind === 'event' && current.place !== place)
        draft.remarks.add(
          `The event ${JSON.stringify(name)} is listed twice, first on line ${current.place.line}; its rows were joined`,
          place,
        );
    }
    if (current?.kind === 'other' && (name || kind === 'event')) continue;

    const properties = readProperties(sheet, row, draft.omitted);
    const section = properties.length ? sectionIn(row, sheet, kind) : undefined;
    const owner = section ? open('', section, place, true) : current;
    if (!owner && properties.length)
      refuseAt(place, 'This row has a property, but no event is named in it or above it.');
    if (owner) for (const property of properties) addProperty(owner, { ...property, place }, draft);
    if (current?.kind === 'event' && (name || !section))
      addNotes(current, row, sheet, draft, !properties.length && !!name);
    for (const title of sheet.leftIn(row)) draft.omitted.add(`The column ${title}`, place);
  }
  return entities;
}

/** A lone cell that cannot be an event's name. */
function isRemark(row: Row, sheet: Sheet): boolean {
  const filled = row.cells.filter(Boolean);
  if (/^(#\s|\/\/|[-=*_]{2})/.test(filled[0]!) && filled.length === 1) return true;
  const name = sheet.take(row, 'event');
  const isTotal = /^((grand |sub)?totals?|sum):?$/i.test(name);
  if (isTotal) return filled.every((cell) => cell === name || /^[\d.,\s]+$/.test(cell));
  return (
    filled.length === 1 &&
    (/^[-:\s]+$/.test(name) ||
      /^(source|notes?|totals?|(last )?updated|(generated|exported)( \w+)?):? .*\d|^(source|notes?): |:$/i.test(
        name,
      ))
  );
}

function nameIn(row: Row, sheet: Sheet): string {
  const name = unquote(sheet.take(row, 'event'));
  if (name.includes('\n'))
    refuseAt(sheet.placeOf(row), 'This cell has several lines, but must name one event.');
  // A ditto mark stands for the name above, as a blank does.
  return /^("|〃|[-–—]+)$/.test(name) ? '' : name;
}

function kindIn(row: Row, sheet: Sheet, name: string): Entity['kind'] {
  const kind = sheet.take(row, 'entity');
  if (!kind) return /^(\*|\(?all( events)?\)?)$/i.test(name) ? 'common' : 'event';
  return /^events?$/i.test(kind)
    ? 'event'
    : /^user$/i.test(kind)
      ? 'profile'
      : (sectionNamed(kind) ?? 'other');
}

function sectionIn(row: Row, sheet: Sheet, kind: Entity['kind']): Section | undefined {
  if (kind !== 'event' && kind !== 'other') return kind;
  return sheet
    .takeAll(row, 'type')
    .map(({ text }) => sectionNamed(text))
    .find(Boolean);
}

function addProperty(entity: Entity, property: Property & { place: Place }, draft: Draft): void {
  const first = entity.properties.get(property.name);
  if (!first) return void entity.properties.set(property.name, property);
  // Sheets list a user property again under each event that sets it.
  if (entity.kind !== 'event' && first.schema.type === property.schema.type) return;
  const [a, b] = [first, property].map(({ schema, isRequired, place }) => ({
    schema: [schema, isRequired],
    place: () => place,
  }));
  draft.repeated(
    `The property ${JSON.stringify(property.name)} of ${JSON.stringify(entity.name || entity.kind)}`,
    a!,
    b!,
  );
}

function addNotes(
  { notes, place: start }: Entity,
  row: Row,
  sheet: Sheet,
  draft: Draft,
  isEventRow: boolean,
): void {
  const place = sheet.placeOf(row);
  for (const [role, keyword] of Object.entries(NOTE_ROLES) as [
    keyof typeof NOTE_ROLES,
    'title',
  ][]) {
    const cells = sheet.takeAll(row, role);
    if (keyword === ('description' as string) && isEventRow)
      cells.push(...sheet.takeAll(row, 'description'));
    for (const { text, title } of cells) {
      if (saysNothing(text) || (notes[keyword] ??= text) === text) continue;
      if (!sheet.isRowPerProperty && place.line !== start.line)
        refuseAt(place, 'This row describes an event, but names none.');
      draft.omitted.add(`A second, different ${JSON.stringify(title)} for an event`, place);
    }
  }
  for (const { text } of sheet.takeAll(row, 'tags'))
    if (!saysNothing(text)) addTags(notes, splitList(text));
  const deprecated = sheet.take(row, 'deprecated');
  if (readFlag(deprecated) !== false) notes.deprecated = readFlag(deprecated) ?? deprecated;
}
