import type { Row } from '../../files/rows';
import type { Notes } from '../notes';
import { readDescription } from '../text/description';
import { entriesIn } from '../text/event-names';
import { hasAction, isMarkup, isSentence, isToken } from '../text/names';
import { type Property, type PropertyList, readPropertyList } from '../text/property-list';
import { notAFlag, readFlag, readRequirement, saysNothing, unquote } from '../text/words';
import { addDetails, addTypes, type Reading } from './property-details';
import { mentionsProperties, NAME_ROLES, type Role } from './roles';
import type { Sheet } from './sheet';

/** The properties that a row names, with all that its other cells say about them. */
export function readProperties(sheet: Sheet, row: Row, omitted: Notes): PropertyList {
  const reading = { sheet, row, omit: (what: string) => omitted.add(what, sheet.placeOf(row)) };
  const result: PropertyList = { properties: [], unread: [] };
  const listed = (role: Role): Property[] =>
    sheet.takeAll(row, role).flatMap(({ text }) => {
      const isOne = role === 'property' && sheet.isRowPerProperty;
      const list =
        (isOne && readOneName(text, sheet)) || readPropertyList(text, sheet.allowsSpaces);
      result.unread.push(...list.unread);
      result.sameAs ??= list.sameAs;
      return list.properties;
    });
  const properties = [...listed('property'), ...listed('list'), ...inDescription(sheet, row)];
  mark(properties, listed('requiredList'), true);
  mark(properties, listed('optionalList'), false);
  if (properties.length || !sheet.isRowPerProperty) {
    if (sheet.has('optional')) readMarks('optional', properties, reading);
    if (sheet.has('required')) readMarks('required', properties, reading);
  }
  if (properties.length) addTypes(properties, reading);
  if (properties.length === 1 && sheet.isRowPerProperty) addDetails(properties[0]!.schema, reading);
  return { ...result, properties };
}

/** With no column for them, they may follow a label in the description. */
function inDescription(sheet: Sheet, row: Row): Property[] {
  if (sheet.has(...NAME_ROLES)) return [];
  return readDescription(sheet.peek(row, 'eventDescription')).list?.properties ?? [];
}

/** For each event in the row, the properties in brackets after its name. */
export function propertiesBeside(sheet: Sheet, row: Row): Map<string, PropertyList> {
  const cell = sheet.peek(row, 'event');
  if (sheet.has(...NAME_ROLES) || !cell.includes('(')) return new Map();
  const isAnnounced = mentionsProperties(sheet.columns.having('event')[0]!.title);
  const entries = entriesIn(cell).filter((it) => isAnnounced || startsWithKey(it.bracketed));
  return new Map(
    entries.map(({ names, bracketed }) => {
      const { properties, unread } = readPropertyList(bracketed, false);
      // A key's value holds for this row alone.
      const keys = properties.map(({ name }) => ({ name, schema: {} }));
      return [names.at(-1)!, { properties: keys, unread }];
    }),
  );
}

/** As in "button: save" and "`item_id`", but not in "server" or "`old_name_clicked`". */
function startsWithKey(text: string): boolean {
  const [, code] = /^`([a-z]+_\w+)`(,|$)/.exec(text) ?? [];
  return code ? !hasAction(code) : /^`?[a-z]\w*`?[:=]/.test(text);
}

/** In a spreadsheet such a cell is one name, whatever is in it, unless it reads as something else. */
function readOneName(text: string, sheet: Sheet): PropertyList | undefined {
  const isPlain = sheet.has('type', 'dataType') && /^[\w $-]+$/.test(text);
  if ((sheet.table.isMarkdown && !isPlain) || saysNothing(text)) return undefined;
  const name = unquote(text);
  const whole = { properties: [{ name, schema: {} }], unread: [] };
  if (sheet.has('entity') || isToken(name)) return whole;
  if (isSentence(name) || isMarkup(name)) return { properties: [], unread: [text] };
  const { properties } = readPropertyList(text);
  const isList = properties.length > 1 && properties.every((it) => isToken(it.name));
  const hasMarks =
    properties.length === 1 &&
    (properties[0]!.schema.type || properties[0]!.isRequired !== undefined);
  return isList || hasMarks || /^(same|see|no) /i.test(name) ? undefined : whole;
}

/** Marks these properties, and adds any that the row has not named yet. */
function mark(properties: Property[], marked: Property[], isRequired: boolean): void {
  const named = new Map(properties.map((it) => [it.name, it]));
  for (const property of marked) {
    const known = named.get(property.name);
    if (!known) properties.push({ isRequired, ...property });
    else Object.assign(known, { isRequired, schema: { ...known.schema, ...property.schema } });
  }
}

/** A column "Required" or "Optional" may hold yes and no, or names. */
function readMarks(role: 'required' | 'optional', properties: Property[], reading: Reading): void {
  const { sheet, row } = reading;
  const text = sheet.take(row, role);
  const flag = readFlag(text);
  const names = readPropertyList(text, sheet.allowsSpaces).properties;
  const isRequired = role === 'required';
  const isListed = properties.some(({ name }) => name === names[0]?.name);
  const markRest = (value: boolean): void => properties.forEach((it) => (it.isRequired ??= value));
  if (flag !== undefined && !isListed) {
    // Under "Optional", a blank means required only where nothing else can say so.
    if (!text && !isRequired && (sheet.has('required') || !sheet.isRowPerProperty)) return;
    markRest(readRequirement(text) ?? flag === isRequired);
  } else if (
    isListed ||
    !sheet.has('property', 'list') ||
    (!sheet.isRowPerProperty && (names.length > 1 || text.startsWith('`')))
  ) {
    mark(properties, names, isRequired);
    if (isRequired) markRest(false);
  } else reading.omit(notAFlag(role, text));
}
