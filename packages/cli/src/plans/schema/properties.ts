import type { LexiconSchema } from '@trackcue/core';
import { isRecord, type Schema } from '@trackcue/core/internal';
import type { Draft } from '../draft';
import type { Spot } from '../spot';
import { notAProperty, type Property, readProperty, readPropertyList } from '../text/property-list';
import { notAFlag, readFlag, readRequirement } from '../text/words';
import { detailIn } from './loose-types';
import { keywordFor } from './synonyms';

export const PROPERTY_KEYWORDS = ['properties', 'propertyTypes', 'required', 'optional'];

const NAME_KEYS = ['name', 'key', 'property', 'property_name', 'propertyName'];

interface PropertyReader {
  draft: Draft;
  isHandKept?: boolean;
  /** Converts one property's schema, which may have properties of its own. */
  convert(spot: Spot): Schema;
}

interface Declared {
  name: string;
  spot: Spot;
  /** Undefined where only the name is given. */
  schema?: Schema;
  isRequired?: boolean;
}

/** Reads an object's properties from a map, a list, or lists of required and optional names. */
export function addProperties(
  schema: LexiconSchema,
  entries: { keyword: string; child: Spot }[],
  reader: PropertyReader,
): void {
  const properties = new Map<string, Declared>();
  const required = new Map<string, boolean>();
  const lists = entries.filter(
    ({ keyword, child }) => PROPERTY_KEYWORDS.includes(keyword) && !isOwnMark(keyword, child),
  );
  // JSON Schema may require a name that it declares elsewhere, such as in an `allOf`.
  const declaresAll = lists.some(({ keyword }) => /^(optional|propertyTypes)$/.test(keyword));

  for (const { keyword, child } of lists) {
    const mark = isMark(keyword) ? keyword === 'required' : undefined;
    if (mark !== undefined) schema.required = [];
    for (const declared of declarationsIn(child, reader)) {
      const { name, isRequired = mark } = declared;
      if (isRequired !== undefined) required.set(name, isRequired || !!required.get(name));
      const first = properties.get(name);
      if (first?.schema === undefined) {
        if (declared.schema !== undefined || !mark || declaresAll) properties.set(name, declared);
      } else if (declared.schema !== undefined) {
        const both = [first, declared].map((it) => ({ ...it, place: () => it.spot.place() }));
        reader.draft.repeated(`The property ${JSON.stringify(name)}`, both[0]!, both[1]!);
      }
    }
  }
  if (properties.size)
    schema.properties = Object.fromEntries([...properties].map(([k, it]) => [k, it.schema ?? {}]));
  if (required.size) schema.required = [...required.keys()].filter((name) => required.get(name));
}

const isMark = (keyword: string): boolean => keyword === 'required' || keyword === 'optional';

/** `required: true` is about the property that holds it; a list is about that one's own. */
function isOwnMark(keyword: string, { value }: Spot): boolean {
  return isMark(keyword) && (typeof value !== 'object' || value === null);
}

function declarationsIn(list: Spot, reader: PropertyReader): Declared[] {
  const { isHandKept } = reader;
  const declare = (key: string, spot: Spot): Declared => {
    const name = isHandKept ? key.replace(/^(\w+)\?$/, '$1') : key;
    const detail = isHandKept ? detailIn(name, spot) : undefined;
    const isRequired = name === key && (detail ? detail.isRequired : ownMarkOf(spot, reader));
    return { name, spot, schema: detail?.schema ?? reader.convert(spot), isRequired };
  };
  const declareText = (text: string, spot: Spot): Declared => {
    const read: Partial<Property> | undefined =
      isHandKept && /^\w+(\?$|:? \(|: )/.test(text) ? readProperty(text) : undefined;
    return { name: text, spot, ...read };
  };
  if (isRecord(list.value)) return list.entries().map(([name, spot]) => declare(name, spot));
  if (isHandKept && typeof list.value === 'string') {
    const { properties, unread } = readPropertyList(list.value, false);
    for (const text of unread) reader.draft.omitted.add(notAProperty(text), list.place());
    return properties.map((it) => ({ ...it, spot: list }));
  }
  if (!Array.isArray(list.value) && !list.isEmpty())
    list.refuse('Properties must be a list, or an object of names and their types.');
  return list.items().map((spot) => {
    if (spot.text()) return declareText(spot.text()!, spot);
    const nameKey = NAME_KEYS.find((key) => spot.at(key).text());
    if (nameKey) return declare(spot.at(nameKey).text()!, spot.without(nameKey));
    const [only, ...others] = spot.entries();
    const isPair = only && !others.length && !/^(type|description)$/.test(only[0]);
    return isPair ? declare(...only) : spot.refuse('This property has no "name".');
  });
}

function ownMarkOf(property: Spot, { draft }: PropertyReader): boolean | undefined {
  for (const [key, spot] of property.entries()) {
    const keyword = keywordFor(key);
    if (!isOwnMark(keyword, spot)) continue;
    const flag = readFlag(spot.value);
    if (flag !== undefined)
      return readRequirement(String(spot.value)) ?? flag === (keyword === 'required');
    draft.omitted.add(notAFlag(key, String(spot.value)), spot.place());
  }
  return undefined;
}

/** An event has no parent to read such a mark, so there it can only be a list typed as text. */
export function refuseTextLists(event: Spot): void {
  for (const [key, spot] of event.entries()) {
    if (isOwnMark(keywordFor(key), spot) && readFlag(spot.value) === undefined)
      spot.refuse(`"${key}" must be a list of names, in square brackets.`);
  }
}
