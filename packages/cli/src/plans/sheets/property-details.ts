import type { LexiconSchema } from '@trackcue/core';
import { SCHEMA_KEYWORDS } from '@trackcue/core/internal';
import type { Row } from '../../files/rows';
import { sectionNamed } from '../formats/sections';
import { allowNull, readType } from '../schema/type-words';
import { readDetail } from '../text/property-detail';
import type { Property } from '../text/property-list';
import { splitList } from '../text/split';
import { isRetired, notAFlag, readFlag, saysNothing } from '../text/words';
import { readEnum, readNumber, readValues } from './cell-values';
import type { Role } from './roles';
import type { Sheet } from './sheet';

export interface Reading {
  sheet: Sheet;
  row: Row;
  omit(what: string): void;
}

/** One type for all of the row's properties, or one for each. */
export function addTypes(properties: Property[], { sheet, row, omit }: Reading): void {
  const cells = [...sheet.takeAll(row, 'dataType'), ...sheet.takeAll(row, 'type')];
  const text = cells
    .map((cell) => cell.text)
    .find((it) => !saysNothing(it) && !sectionNamed(it) && !/^event( propert(y|ies))?$/i.test(it));
  if (!text) return;
  const words = properties.length > 1 && !readType(text)?.enum ? splitList(text) : [text];
  if (words.length > 1 && words.length !== properties.length)
    return omit(`The types ${JSON.stringify(text)}, which are not one for each property`);
  properties.forEach((property, at) => {
    const word = words[at] ?? text;
    const whole = readType(word);
    if (whole && /^\w+$/.test(word)) return void Object.assign(property.schema, whole);
    // As in "string (ISO 4217)": the remark is lost, but the type is plain.
    const { schema, isRequired } = readDetail(property.name, word);
    const { description: remark, ...plain } = schema;
    const type = whole ?? (plain.type ? plain : undefined);
    if (!type) omit(`The unknown type ${JSON.stringify(word)}`);
    else if (type === plain && remark) omit(`The remark ${JSON.stringify(remark)} beside a type`);
    Object.assign(property.schema, type);
    if (isRequired !== undefined) property.isRequired ??= isRequired;
  });
}

/** What a row's other cells say about its only property. */
export function addDetails(schema: LexiconSchema, { sheet, row, omit }: Reading): void {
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
  const choice = readType(description);
  if (choice?.enum && choice.enum.length > 1 && schema.type === 'string')
    Object.assign(schema, choice);
  else put(schema, 'description', description, description);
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
  put(value, 'enum', take('values'), readEnum(take('values'), value, sheet.decimalMark));
  put(value, 'pattern', take('pattern'), take('pattern'));
  for (const bound of ['minimum', 'maximum'] as const)
    put(value, bound, take(bound), readNumber(take(bound), sheet.decimalMark));
  if (value !== schema && Object.keys(value).length) schema.items = value;
  if (isSet('nullable')) allowNull(schema);
  if (isSet('sensitive')) schema.sensitive = true;
  const status = sheet.has('propertyStatus') || sheet.isStatusOfEvent ? 'propertyStatus' : 'status';
  if (isRetired(sheet.peek(row, status))) schema.deprecated = !!sheet.take(row, status);

  const examples = take('example') ? [take('example')] : splitList(take('examples'));
  if (!examples.length) return;
  // A vendor's examples come from real data.
  if (schema.sensitive) omit('An example of a sensitive property');
  else
    schema.examples = readValues(examples, schema, sheet.decimalMark) ?? [
      take('example') || take('examples'),
    ];
}
