import { type Call, isEvent, PAGE_VIEW_EVENT, type Properties } from '../contract/call';
import type { Redactor, TrackerPlugin } from '../contract/plugin';
import { keepParameters, maskEmails, maskUrlSecrets } from '../data/mask';
import { isRecord, setOwn } from '../data/snapshot';
import { branchesOf, own } from '../lexicon/lookup';
import type { Lexicon, LexiconSchema, Schema } from '../lexicon/types';

export interface RedactOptions {
  /** Set to false to leave e-mail addresses alone. */
  emails?: boolean;
  /** The only URL parameters to keep. Unless set, all are kept, and secret ones are masked. */
  query?: readonly string[];
}

type Schemas = (Schema | undefined)[];

/**
 * Removes the properties that the Lexicon marks `sensitive`, and masks e-mail addresses and the
 * secrets of URLs in all data, and in the page's URL, title and referrer. Ids are left as they are.
 */
export function redact(
  lexicon?: Lexicon,
  { emails = true, query }: RedactOptions = {},
): TrackerPlugin {
  const inherited = [lexicon?.common, lexicon?.scoped];
  const profile = [lexicon?.profile];

  function mask(text: string): string {
    const masked = maskUrlSecrets(query ? keepParameters(text, query) : text, query);
    return emails ? maskEmails(masked) : masked;
  }

  /** All the schemas that may describe a value. A Set, which grows as it is walked, ends loops. */
  function expand(schemas: Schemas): LexiconSchema[] {
    const all = new Set(schemas);
    for (const schema of all) {
      if (schema && lexicon) for (const branch of branchesOf(lexicon, schema)) all.add(branch);
    }
    return [...all].filter((schema) => typeof schema === 'object');
  }

  const itemsOf = (schemas: Schemas): Schemas => expand(schemas).map((schema) => schema.items);

  /** Gives undefined for a sensitive value. `widen` adds to the schemas of each property. */
  function clean<T>(value: T, described: Schemas = [], widen?: (it: Schemas) => Schemas): T {
    const schemas = expand(described);
    if (schemas.some((schema) => schema.sensitive)) return undefined as T;
    if (typeof value === 'string') return mask(value) as T;
    if (Array.isArray(value)) {
      const items = itemsOf(schemas);
      return value.map((item: unknown) => clean(item, items)).filter((it) => it !== undefined) as T;
    }
    if (!isRecord(value)) return value;
    const result: Properties = {};
    let repeats = 1;
    for (const [key, item] of Object.entries(value)) {
      const declared = schemas.map((it) => own(it.properties, key) ?? it.additionalProperties);
      const cleaned = clean(item, [...declared, ...(widen?.(declared) ?? [])]);
      if (cleaned === undefined) continue;
      const name = mask(key);
      // Two keys may be the same once they are masked, and neither may take the other's place.
      setOwn(result, Object.hasOwn(result, name) ? `${name} ${++repeats}` : name, cleaned);
    }
    return result as T;
  }

  function cleanEventData(call: Call<'track' | 'page'>): unknown {
    const event = own(lexicon?.events, call.type === 'track' ? call.event : PAGE_VIEW_EVENT);
    // An earlier plugin that added a property has put a list under `value`.
    const isWrapped = event && Array.isArray((call.data as Properties | null)?.value);
    const wrapper = isWrapped ? { properties: { value: event } } : undefined;
    return clean(call.data, [event, ...inherited, wrapper]);
  }

  const plugin: TrackerPlugin & Redactor = (original) => {
    const call: Call = { ...original };
    if (call.context) call.context = clean(call.context);
    if (isEvent(call) && call.data !== undefined) call.data = cleanEventData(call);
    if (call.type === 'track') call.event = mask(call.event);
    if (call.type === 'page' && call.name) call.name = mask(call.name);
    if (call.type === 'identify' && call.traits) call.traits = clean(call.traits, profile);
    if (call.type === 'group' && call.traits) call.traits = clean(call.traits);
    if (call.type === 'profile') {
      call.operations = Object.fromEntries(
        // These two take one item of a list, where the others take the property's whole value.
        Object.entries(call.operations as Properties).map(([name, values]) => [
          name,
          clean(values, profile, name === 'append' || name === 'remove' ? itemsOf : undefined),
        ]),
      );
    }
    return call;
  };
  plugin.redact = (value) => clean(value, inherited);
  return plugin;
}
