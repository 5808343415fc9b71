import type { LexiconSchema } from '@trackcue/core';
import { SCHEMA_KEYWORDS } from '@trackcue/core/internal';
import type { Notes } from '../notes';
import { allowNull, readType } from '../schema/type-words';
import { notAFlag, readFlag, saysNothing, splitList, unquote } from '../schema/words';
import { readEnum, readNumber, readValues } from './cell-values';
import { type Property, readPropertyList } from './property-list';
import type { Role } from './roles';
import type { Sheet } from './sheet';
import type { Row } from './table';
import { sectionNamed } from '../formats/sections';

interface Reading {
  sheet: Sheet;
  row: Row;
  omit(what: string): void;
}

/** The properties that a row names, with all that its other cells say about them. */
export function readProperties(sheet: Sheet, row: Row, omitted: Notes): Property[] {
  const reading = { sheet, row, omit: (what: string) => omitted.add(what, sheet.placeOf(row)) };
  const listed = (role: Role, isRequired?: boolean): Property[] =>
    sheet
      .takeAll(row, role)
      .flatMap(({ text }) =>
        role === 'property' && sheet.isRowPerProperty ? single(text) : readPropertyList(text),
      )
      .map((property) => ({ isRequired, ...property }));
  const properties = [...listed('property'), ...listed('list')];
  const mark = (marked: Property): void => {
    const known = properties.find(({ name }) => name === marked.name);
    if (known) Object.assign(known, marked, { schema: { ...known.schema, ...marked.schema } });
    else properties.push(marked);
  };
  [...listed('requiredList', true), ...listed('optionalList', false)].forEach(mark);

  for (const [role, isRequired] of [
    ['required', true],
    ['optional', false],
  ] as const) {
    if (!sheet.has(role) || (sheet.isRowPerProperty && !properties.length)) continue;
    const text = sheet.take(row, role);
    const flag = readFlag(text);
    const names = readPropertyList(text);
    const holdsNames = properties.some(({ name }) => name === names[0]?.name);
    if (flag !== undefined && !holdsNames) {
      // The header "Optional" turns yes and no round, but not these words.
      const value = /^(required|optional)$/i.test(text) ? flag : flag === isRequired;
      if (text || isRequired || (sheet.isRowPerProperty && !sheet.has('required')))
        for (const property of properties) property.isRequired ??= value;
    } else if (
      holdsNames ||
      !sheet.has('property', 'list') ||
      (names.length > 1 && !sheet.isRowPerProperty)
    ) {
      for (const property of names) mark({ ...property, isRequired });
      for (const property of properties) if (isRequired) property.isRequired ??= false;
    } else reading.omit(notAFlag(role, text));
  }

  if (properties.length) addTypes(properties, reading);
  if (properties.length === 1) addDetails(properties[0]!.schema, reading);
  return properties;
}

const single = (text: string): Property[] =>
  saysNothing(text) ? [] : [{ name: unquote(text), schema: {} }];

function addTypes(properties: Property[], { sheet, row, omit }: Reading): void {
  const cells = [...sheet.takeAll(row, 'dataType'), ...sheet.takeAll(row, 'type')];
  const text = cells
    .map((cell) => cell.text)
    .find((it) => !saysNothing(it) && !sectionNamed(it) && !/^event( propert(y|ies))?$/i.test(it));
  if (!text) return;
  const words = properties.length > 1 ? splitList(text) : [text];
  if (words.length > 1 && words.length !== properties.length)
    return omit(`The types ${JSON.stringify(text)}, which are not one for each property`);
  properties.forEach(({ schema }, at) => {
    const word = words[at] ?? text;
    // As in "string (ISO 4217)": the remark is lost, but the type is plain.
    const [, plain = '', remark] = /^([^(]+)\((.*)\)$/.exec(word) ?? [];
    const type = readType(word) ?? readType(plain);
    if (!type) omit(`The unknown type ${JSON.stringify(word)}`);
    else if (!readType(word)) omit(`The remark ${JSON.stringify(remark)} beside a type`);
    Object.assign(schema, type);
  });
}

function addDetails(schema: LexiconSchema, { sheet, row, omit }: Reading): void {
  const take = (role: Role): string => {
    const text = sheet.take(row, role);
    return saysNothing(text) ? '' : text;
  };
  const isSet = (role: Role): boolean => {
    const flag = readFlag(take(role));
    if (flag === undefined) omit(notAFlag(role, take(role)));
    return !!flag;
  };
  const put = (target: LexiconSchema, keyword: string, text: string, value: unknown): void => {
    if (!text) return;
    if (SCHEMA_KEYWORDS[keyword]![1](value)) Object.assign(target, { [keyword]: value });
    else omit(`${JSON.stringify(text)}, which does not fit "${keyword}" here`);
  };

  const description = take('propertyDescription') || take('description');
  put(schema, 'description', description, description);
  put(schema, 'title', take('propertyTitle'), take('propertyTitle'));
  if (isSet('isArray') && schema.type !== 'array') {
    const { type, format } = schema;
    delete schema.format;
    Object.assign(
      schema,
      { type: 'array' },
      type && { items: { type, ...(format && { format }) } },
    );
  }
  // For a list, the constraints are on its items.
  const value = schema.type === 'array' ? { ...(schema.items as LexiconSchema) } : schema;
  put(value, 'enum', take('values'), readEnum(take('values'), value));
  put(value, 'pattern', take('pattern'), take('pattern'));
  for (const bound of ['minimum', 'maximum'] as const)
    put(value, bound, take(bound), readNumber(take(bound)));
  if (value !== schema && Object.keys(value).length) schema.items = value;
  if (isSet('nullable')) allowNull(schema);
  if (isSet('sensitive')) schema.sensitive = true;

  const examples = take('example') ? [take('example')] : splitList(take('examples'));
  if (!examples.length) return;
  // A vendor's examples come from real data.
  if (schema.sensitive) omit('An example of a sensitive property');
  else schema.examples = readValues(examples, schema) ?? [take('example') || take('examples')];
}
