import { type Call, isEvent, PAGE_VIEW_EVENT, type Properties } from '../contract/call';
import type { TrackerPlugin } from '../contract/plugin';
import { isRecord } from '../data/snapshot';
import { branchesOf, own } from '../lexicon/lookup';
import type { Lexicon, LexiconSchema, Schema } from '../lexicon/types';

const MASK = '[redacted]';

// Also as a URL holds it, with %40 and %2B, once or twice encoded. The bounds keep the search
// linear, and a file name such as logo@2x.png is no address.
const EMAIL =
  /(?:[\p{L}\d._+'-]|%(?:25)?2B){1,64}(?:@|%(?:25)?40)(?!\d+x\.)[\p{L}\d-]{1,63}(?:\.[\p{L}\d-]{1,63}){0,8}\.\p{L}{2,63}/giu;
/** An escape just before an address (`%3Duser@…`) would lose its digits to the match. */
const ESCAPE_TAIL = /^(?:25)?[\da-f]{2}/i;

export interface RedactOptions {
  /** Set to false to leave e-mail addresses alone. */
  emails?: boolean;
}

function maskEmails(text: string): string {
  if (!/@|%(25)?40/.test(text)) return text;
  return text.replace(EMAIL, (match, at: number) => {
    const kept = text[at - 1] === '%' ? (ESCAPE_TAIL.exec(match)?.[0] ?? '') : '';
    return kept + MASK;
  });
}

/**
 * Removes the properties that the Lexicon marks `sensitive`, and masks e-mail addresses in
 * values and in the page's URL, title and referrer. User and group ids are left as they are.
 */
export function redact(lexicon?: Lexicon, { emails = true }: RedactOptions = {}): TrackerPlugin {
  /** All the schemas that may describe a value. A Set, which grows as it is walked, ends loops. */
  function expand(schemas: (Schema | undefined)[]): LexiconSchema[] {
    const all = new Set(schemas);
    for (const schema of all) {
      if (schema && lexicon) for (const branch of branchesOf(lexicon, schema)) all.add(branch);
    }
    return [...all].filter((schema) => typeof schema === 'object');
  }

  /** Gives undefined for a sensitive value. */
  function clean<T>(value: T, described: (Schema | undefined)[] = []): T {
    const schemas = expand(described);
    if (schemas.some((schema) => schema.sensitive)) return undefined as T;
    if (typeof value === 'string') return (emails ? maskEmails(value) : value) as T;
    if (Array.isArray(value)) {
      const items = schemas.map((schema) => schema.items);
      return value.map((item: unknown) => clean(item, items)).filter((it) => it !== undefined) as T;
    }
    if (!isRecord(value)) return value;
    const entries = Object.entries(value).map(([key, item]) => [
      key,
      clean(
        item,
        schemas.map((it) => own(it.properties, key) ?? it.additionalProperties),
      ),
    ]);
    return Object.fromEntries(entries.filter(([, item]) => item !== undefined)) as T;
  }

  return (original) => {
    const call: Call = { ...original };
    const profile = [lexicon?.profile];
    if (call.context) call.context = clean(call.context);
    if (isEvent(call) && call.data !== undefined) {
      const event = own(lexicon?.events, call.type === 'track' ? call.event : PAGE_VIEW_EVENT);
      call.data = clean(call.data, [event, lexicon?.common, lexicon?.scoped]);
    }
    if (call.type === 'page' && call.name) call.name = clean(call.name);
    if (call.type === 'identify' && call.traits) call.traits = clean(call.traits, profile);
    if (call.type === 'group' && call.traits) call.traits = clean(call.traits);
    if (call.type === 'profile') {
      const operations = Object.entries(call.operations as Properties);
      call.operations = Object.fromEntries(
        operations.map(([name, it]) => [name, clean(it, profile)]),
      );
    }
    return call;
  };
}
