import type { LexiconSchema } from '@trackcue/core';
import { isRecord, own, type Schema, SCHEMA_KEYWORDS } from '@trackcue/core/internal';
import type { Draft } from '../draft';
import type { Spot } from '../spot';
import { addAnnotation } from './annotations';
import {
  allowsAnyName,
  dropDependents,
  isExclusiveFlag,
  isFormatTooStrict,
  upgradeBounds,
} from './dialects';
import { isBareMap } from './loose-types';
import { addProperties, PROPERTY_KEYWORDS, refuseTextLists } from './properties';
import { keywordFor } from './synonyms';
import { allowNull, readTypes } from './type-words';
import { readFlag } from '../text/words';

/** Converts the schemas of one event or file. `base` is where their `$ref`s point from. */
export interface Converter {
  draft: Draft;
  base: Spot;
  /** Whether a property may be written as people do, such as `plan?: string, the plan chosen`. */
  isHandKept?: boolean;
}

/** An event's data, in JSON Schema or in the looser forms of hand-kept plans. */
export function convertEvent(spot: Spot, draft: Draft, base = spot): LexiconSchema {
  if (spot.isEmpty()) return {};
  if (!isRecord(spot.value)) spot.refuse('An event must be an object, with its properties inside.');
  refuseTextLists(spot);
  return convertSchema(spot, { draft, base }) as LexiconSchema;
}

/** Gives a schema that the Lexicon accepts, and notes all that has no place in it. */
export function convertSchema(spot: Spot, converter: Converter): Schema {
  const { omitted } = converter.draft;
  if (typeof spot.value === 'boolean') return spot.value;
  if (!isRecord(spot.value)) return convertType(spot, converter);

  const schema: LexiconSchema = {};
  const entries = spot.entries().map(([key, child]) => ({ key, keyword: keywordFor(key), child }));
  const find = (name: string): Spot | undefined => entries.find((it) => it.keyword === name)?.child;
  for (const { key, keyword, child } of entries) {
    const rule = own(SCHEMA_KEYWORDS, keyword);
    if (PROPERTY_KEYWORDS.includes(keyword) || /^(nullable|definitions|\$defs)$/.test(keyword))
      continue;
    if (addAnnotation(schema, keyword, child, omitted)) continue;
    if (keyword === 'type') Object.assign(schema, { ...convertType(child, converter), ...schema });
    else if (!rule) {
      if (!allowsAnyName(key, child)) omitted.addKey(key, child);
    } else if (
      keyword === 'format' &&
      rule[1](child.value) &&
      isFormatTooStrict(spot, converter.base)
    )
      omitted.add(
        `The format "${child.text()}", which may refuse what its author allows`,
        child.place(),
      );
    else if (rule[1](child.value) || (keyword === 'items' && child.text()))
      addConstraint(schema, keyword, child, converter);
    else if (!child.isEmpty() && !isExclusiveFlag(key, child)) {
      const shown = child.text() === undefined ? '' : ` ${JSON.stringify(child.value)}`;
      omitted.add(`"${key}"${shown}, which must be ${rule[0]}`, child.place());
    }
  }
  addPropertiesOf(schema, entries, converter);
  dropDependents(schema, spot);
  upgradeBounds(schema, spot);
  if (readFlag(find('nullable')?.value)) allowNull(schema);
  return schema;
}

export function addPropertiesOf(
  schema: LexiconSchema,
  entries: { keyword: string; child: Spot }[],
  converter: Converter,
): void {
  const convert = (spot: Spot): Schema => {
    if (!converter.isHandKept || !isBareMap(spot)) return convertSchema(spot, converter);
    const object = { type: 'object' };
    addPropertiesOf(object, [{ keyword: 'properties', child: spot }], converter);
    return object;
  };
  addProperties(schema, entries, { ...converter, convert });
}

function convertType(spot: Spot, { draft }: Converter): LexiconSchema {
  if (spot.isEmpty()) return {};
  const type = readTypes([spot.value].flat().map((it) => (isRecord(it) ? '' : String(it))));
  if (!type) draft.omitted.add(`The unknown type ${JSON.stringify(spot.value)}`, spot.place());
  return type ?? {};
}

function addConstraint(schema: LexiconSchema, key: string, spot: Spot, converter: Converter): void {
  const { omitted, definitions } = converter.draft;
  const before = omitted.count;
  const isWhole = (): boolean =>
    omitted.count === before &&
    (!JSON.stringify(spot.value).includes('"$ref"') || definitions.areWhole());
  if (key === 'items' || key === 'additionalProperties') {
    schema[key] = convertSchema(spot, converter);
  } else if (key === 'not') {
    // A looser `not` refuses more, so it is carried over whole or not at all.
    const inner = convertSchema(spot, converter);
    if (isWhole()) schema.not = inner;
    else omitted.addKey(key, spot);
  } else if (key === 'anyOf' || key === 'oneOf' || key === 'allOf') {
    const options = spot.items().map((option) => convertSchema(option, converter));
    if (key !== 'allOf' && options.every(isNamedValue)) addValues(schema, options);
    // Looser options may overlap, which `oneOf` would refuse.
    else schema[key === 'oneOf' && !isWhole() ? 'anyOf' : key] = options;
  } else if (key === '$ref') {
    const ref = definitions.refer(String(spot.value), converter.base, (target, base) =>
      convertSchema(target, { ...converter, base }),
    );
    if (ref) schema.$ref = ref;
    else omitted.add(`The "$ref" ${JSON.stringify(spot.value)}, not in the plan`, spot.place());
  } else Object.assign(schema, { [key]: spot.value });
}

function isNamedValue(option: Schema): option is LexiconSchema {
  const keys = Object.keys(option);
  return keys.includes('const') && keys.every((key) => /^(const|description)$/.test(key));
}

/** A choice of constants is an `enum`, which gives better messages and types. */
function addValues(schema: LexiconSchema, options: LexiconSchema[]): void {
  schema.enum = options.map((option) => option.const);
  const notes = options.filter((it) => it.description).map((it) => [it.const, it.description]);
  if (notes.length) schema['x-enumDescriptions'] = Object.fromEntries(notes);
}
