import type { Notes } from '../notes';
import { notAFlag, readFlag, saysNothing, unquote } from '../schema/words';
import { addDetails, addTypes, type Reading } from './property-details';
import { type Property, readPropertyList } from './property-list';
import type { Role } from './roles';
import type { Sheet } from './sheet';
import type { Row } from './table';

/** The properties that a row names, with all that its other cells say about them. */
export function readProperties(sheet: Sheet, row: Row, omitted: Notes): Property[] {
  const reading = { sheet, row, omit: (what: string) => omitted.add(what, sheet.placeOf(row)) };
  const listed = (role: Role): Property[] => {
    const read = role === 'property' && sheet.isRowPerProperty ? readOneName : readPropertyList;
    return sheet.takeAll(row, role).flatMap(({ text }) => read(text));
  };
  const properties = [...listed('property'), ...listed('list')];
  mark(properties, listed('requiredList'), true);
  mark(properties, listed('optionalList'), false);
  if (properties.length || !sheet.isRowPerProperty) {
    if (sheet.has('optional')) readMarks('optional', properties, reading);
    if (sheet.has('required')) readMarks('required', properties, reading);
  }
  if (properties.length) addTypes(properties, reading);
  if (properties.length === 1 && sheet.isRowPerProperty) addDetails(properties[0]!.schema, reading);
  return properties;
}

function readOneName(text: string): Property[] {
  return saysNothing(text) ? [] : [{ name: unquote(text), schema: {} }];
}

/** Marks these properties, and adds any that the row has not named yet. */
function mark(properties: Property[], marked: Property[], isRequired: boolean): void {
  for (const property of marked) {
    const known = properties.find(({ name }) => name === property.name);
    if (!known) properties.push({ isRequired, ...property });
    else Object.assign(known, { isRequired, schema: { ...known.schema, ...property.schema } });
  }
}

/** A column "Required" or "Optional" may hold yes and no, or names. */
function readMarks(role: 'required' | 'optional', properties: Property[], reading: Reading): void {
  const { sheet, row } = reading;
  const text = sheet.take(row, role);
  const flag = readFlag(text);
  const names = readPropertyList(text);
  const isRequired = role === 'required';
  const isListed = properties.some(({ name }) => name === names[0]?.name);
  const markRest = (value: boolean): void => properties.forEach((it) => (it.isRequired ??= value));
  if (flag !== undefined && !isListed) {
    // Under "Optional", a blank means required only where nothing else can say so.
    if (!text && !isRequired && (sheet.has('required') || !sheet.isRowPerProperty)) return;
    markRest(/^(required|optional)$/i.test(text) ? flag : flag === isRequired);
  } else if (
    isListed ||
    !sheet.has('property', 'list') ||
    (names.length > 1 && !sheet.isRowPerProperty)
  ) {
    mark(properties, names, isRequired);
    if (isRequired) markRest(false);
  } else reading.omit(notAFlag(role, text));
}
