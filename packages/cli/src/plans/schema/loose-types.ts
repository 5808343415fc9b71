import { isRecord, own, SCHEMA_KEYWORDS } from '@trackcue/core/internal';
import type { Spot } from '../spot';
import { type Detail, readDetail } from '../text/property-detail';
import { holdsFor, readRequirement } from '../text/words';
import { keywordFor } from './synonyms';
import { readType, readTypes } from './type-words';

// How hand-kept plans write a property's type, where JSON Schema would have an object.

const SENTENCE = /^\p{Lu}\p{Ll}+\W* \p{Ll}/u;
const BARE_CHOICE = /^[\w.-]+( ?\| ?[\w.-]+)+$/;

/** Each level asks twice about the one below, which would double the cost with every level. */
const bareMaps = new WeakMap<object, boolean>();

/** Whether a value is a type, such as `string?`, or the schema of something other than an event. */
export function describesValue(spot: Spot): boolean {
  const { value } = spot;
  if (typeof value === 'string')
    return !!readDetail('', value).schema.type && !SENTENCE.test(value);
  if (Array.isArray(spot.at('enum').value)) return true;
  const type = readTypes(
    [spot.at('type').value].flat().map((it) => (typeof it === 'string' ? it : '')),
  )?.type;
  return !!type && (type !== 'object' || !spot.has('properties')) && !isBareMap(spot);
}

/** Whether an object is nothing but properties, as `{ colour: string, type: string }` is. */
export function isBareMap(spot: Spot): boolean {
  if (!isRecord(spot.value)) return false;
  if (!bareMaps.has(spot.value)) {
    const entries = spot.entries();
    const others = entries.filter(([key]) => !isKeyword(keywordFor(key)));
    const listsProperties = entries.some(
      ([key, it]) => keywordFor(key) === 'properties' && !it.text(),
    );
    const isSchema =
      spot.has('type') && others.every(([key]) => /type|^(of|item|element)s?$/i.test(key));
    const holdsTypes = holdsFor(0.6, others, ([, it]) => describesValue(it) || isBareMap(it));
    bareMaps.set(spot.value, holdsTypes && !listsProperties && !isSchema);
  }
  return bareMaps.get(spot.value)!;
}

function isKeyword(keyword: string): boolean {
  return (
    !!own(SCHEMA_KEYWORDS, keyword) || /^(x-|nullable$|optional$|propertyTypes$)/.test(keyword)
  );
}

/** What is said in words, or as a list of values, where a type is expected. */
export function detailIn(name: string, { value }: Spot): Detail | undefined {
  if (Array.isArray(value)) {
    const areValues =
      value.length > 1 && value.every((it) => typeof it === 'string') && !readTypes(value);
    return areValues ? { schema: { type: 'string', enum: value } } : undefined;
  }
  if (typeof value !== 'string') return undefined;
  const detail = readDetail(name, value);
  const type =
    readType(value) ?? (BARE_CHOICE.test(value) ? readType(`enum: ${value}`) : undefined);
  if (type) return { ...detail, schema: type };
  // A single word is more likely a type that is not known.
  return /\W/.test(value) || readRequirement(value) !== undefined ? detail : undefined;
}
