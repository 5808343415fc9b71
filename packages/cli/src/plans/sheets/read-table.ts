import type { Draft } from '../draft';
import { type Place, refuseAt } from '../spot';
import { Entity } from './entity';
import { findHeader } from './header';
import { readProperties } from './row-properties';
import { isRemark, type Kind, sectionOf, subjectOf } from './row-subject';
import { Sheet } from './sheet';
import { refuseHugeCells, type Table } from './table';

/** Reads a sheet's events. Gives the name of its format, or undefined if it has no header. */
export function readTable(table: Table, draft: Draft): string | undefined {
  refuseHugeCells(table);
  const header = findHeader(table.rows);
  if (!header) return undefined;
  const sheet = new Sheet(table, header);
  const read = readEntities(sheet, draft).map((entity) => ({ entity, schema: entity.toSchema() }));
  const areDescribed = read.filter(({ schema }) => schema.description).length * 2 > read.length;
  for (const { entity, schema } of read) {
    const { name, kind, place } = entity;
    if (kind === 'event') draft.addEvent(name, schema, () => place);
    else if (kind !== 'other') draft.addSection(kind, schema, place);
    if (kind === 'event' && areDescribed && !Object.keys(schema).length)
      draft.remarks.add('A row with only a name was read as an event, but may be a heading', {
        ...place,
        within: name,
      });
  }
  if (header.columns.some(({ title }) => /^entity.?name$/i.test(title)))
    return 'Mixpanel Lexicon CSV';
  return `spreadsheet with a row per ${sheet.isRowPerProperty ? 'property' : 'event'}`;
}

function readEntities(sheet: Sheet, draft: Draft): Entity[] {
  const entities: Entity[] = [];
  const known = new Map<string, Entity>();
  const open = (name: string, kind: Kind, place: Place): Entity => {
    const key = `${kind} ${name}`;
    // Where a row is a whole event, a second one is a duplicate, for the draft to judge.
    if (!known.has(key) || (kind === 'event' && !sheet.isRowPerProperty)) {
      known.set(key, new Entity(name, kind, place, draft));
      entities.push(known.get(key)!);
    }
    return known.get(key)!;
  };

  let current: Entity | undefined;
  let nameAbove = '';
  for (const row of sheet.rows) {
    const place = sheet.placeOf(row);
    if (isRemark(row, sheet)) {
      draft.omitted.add('A row that is a heading, a remark or a total', place);
      continue;
    }
    const { name, kind } = subjectOf(row, sheet);
    if (name) current = open(name, kind, place);
    if (current?.kind === 'other' && (name || kind === 'event')) {
      if (name) draft.omitted.add('An entry that is no event, with its properties', place);
      continue;
    }

    const properties = readProperties(sheet, row, draft.omitted);
    const isRepeat = name && current!.place !== place && (name !== nameAbove || !properties.length);
    if (isRepeat && kind === 'event') {
      const twice = `The event ${JSON.stringify(name)} is listed twice, first on line ${current!.place.line}`;
      draft.remarks.add(`${twice}; its rows were joined`, place);
    }
    nameAbove = name;

    const section = properties.length ? sectionOf(row, sheet, kind) : undefined;
    const holder = section ? open('', section, place) : current;
    for (const property of properties) {
      if (!holder)
        refuseAt(place, 'This row has a property, but no event is named in it or above it.');
      holder.addProperty(property, place);
    }
    if (current?.kind === 'event' && (name || !section))
      current.addNotes(row, sheet, !!name && !properties.length);
    for (const title of sheet.leftIn(row)) draft.omitted.add(`The column ${title}`, place);
  }
  return entities;
}
