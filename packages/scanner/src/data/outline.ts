import type { Site } from '../survey';
import { sourceOf } from '../syntax/source';
import { withBudget } from '../values/limits';
import { elementsOf, keysOf } from '../values/properties';
import { isFalsy, isNullish, isText, type Value, type Values } from '../values/value';
import { inferSchema, propertiesOf } from './infer-schema';
import { outermostOf } from './payload';

/** One property of the data, or the items of a list. */
export interface Field {
  /** The path of what holds it; empty for the data itself. */
  parent: string;
  /** Its JSON types; empty where they are not known. */
  types: string[];
  /** Every text that it may be, where all are written out. */
  texts?: string[];
}

/** What one call sends, as plain data that can be compared with another version's. */
export interface Outline {
  /** By path, such as `items[].sku`. */
  fields: Map<string, Field>;
  /** By the path of an object: the code that may give it keys which are not in `fields`. */
  unread: Map<string, string[]>;
}

const MAX_DEPTH = 4;

/** Without what a formatter may change. */
function codeOf({ at }: Value): string {
  return sourceOf(at)
    .text.slice(at.start, at.end)
    .replace(/[\s,;'"()]/g, '');
}

function textsOf(values: Values): string[] | undefined {
  const given = values.filter((it) => !isNullish(it) && (it.kind === 'literal' || !isFalsy(it)));
  const texts = given.flatMap((it) => (isText(it) && !it.mayChange ? it.value : []));
  return texts.length && texts.length === given.length ? texts : undefined;
}

function outlineOf(data: Values, isShared: boolean): Outline {
  const { fields, unread }: Outline = { fields: new Map(), unread: new Map() };

  function addObject(values: Values, path: string, depth: number): void {
    const { others, isOpen } = keysOf(values);
    if (isOpen) unread.set(path, others.length ? others.map(codeOf) : ['']);
    // The keys of a nested value are taken only where they are written, and not from its type.
    const objects = depth ? values.filter((it) => it.kind === 'object') : values;
    for (const [key, it] of propertiesOf(objects))
      addField(it.values, path ? `${path}.${key}` : key, path, depth + 1);
  }

  function addField(values: Values, path: string, parent: string, depth: number): void {
    const types = [inferSchema(values).type ?? []].flat();
    // Where several names are sent from one place, a value may be another event's.
    fields.set(path, { parent, types, texts: isShared ? undefined : textsOf(values) });
    if (depth >= MAX_DEPTH) return;
    const lists = values.filter((it) => it.kind === 'list');
    const rest = values.filter((it) => it.kind !== 'list');
    addObject(rest, path, depth);
    if (lists.length)
      addField(
        withBudget(() => elementsOf(lists)),
        `${path}[]`,
        path,
        depth + 1,
      );
  }

  addObject(data, '', 0);
  return { fields, unread };
}

/** What a site sends: one outline, or one for each call that completes its data. */
export function outlinesOf(site: Site, supplied: Values[] = []): Outline[] {
  const beneath = supplied.map((it) => outlineOf(it, false));
  return outermostOf(site.payload()).map(({ data }) => {
    const layers = [...beneath, outlineOf(data, site.isShared)];
    const unread = new Map<string, string[]>();
    for (const [path, code] of layers.flatMap((it) => [...it.unread]))
      unread.set(path, [...(unread.get(path) ?? []), ...code]);
    return { fields: new Map(layers.flatMap((it) => [...it.fields])), unread };
  });
}
