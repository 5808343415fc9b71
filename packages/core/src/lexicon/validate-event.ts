import { PAGE_VIEW_EVENT } from '../contract/call';
import { isDate, isRecord, setOwn, snapshot } from '../data/snapshot';
import { assertLexicon } from './check-lexicon';
import { type Faults, resultOf } from './faults';
import { own } from './lookup';
import { didYouMean, nearestAmong, type NearestName } from './nearest';
import { prepare, type Prepared } from './prepare-schema';
import type { Lexicon, LexiconSchema, ValidationResult } from './types';
import { deprecationAdvice, findFaults } from './validate-schema';

/** What the tracker's timers and plugins add. Allowed on every event with no declaration. */
export const KIT_PROPERTIES = ['duration_ms', 'session_id', 'is_automated_test'];

export interface EventRules {
  name: string;
  /** The event's own schema, with `common` and `scoped` folded in. */
  schema: LexiconSchema;
  inherited: ReadonlySet<string>;
  isDeprecated: boolean;
  /** Made when the first data is judged. */
  prepared: Prepared | undefined;
}

const cache = /* @__PURE__ */ new WeakMap<Lexicon, Map<string, EventRules>>();
const eventNames = /* @__PURE__ */ new WeakMap<Lexicon, NearestName>();

/** All that holds for one event at run time; undefined if the Lexicon does not have it. */
export function eventRules(lexicon: Lexicon, name: string): EventRules | undefined {
  const known = cache.get(lexicon)?.get(name);
  if (known) return known;
  assertLexicon(lexicon);
  const event: LexiconSchema | undefined =
    own(lexicon.events, name) ??
    (name === PAGE_VIEW_EVENT ? { additionalProperties: true } : undefined);
  if (!event) return undefined;
  const shared = { ...lexicon.scoped?.properties, ...lexicon.common?.properties };
  const required = [...new Set([...(lexicon.common?.required ?? []), ...(event.required ?? [])])];
  const properties = { ...shared, ...event.properties };
  // Data may be any value, but only an object can have the properties that an event declares.
  const isObject = required.length > 0 || event.properties;
  const schema = { ...(isObject && { type: 'object' }), ...event, properties, required };
  const inherited = new Set([
    ...Object.keys(shared),
    ...(lexicon.common?.required ?? []),
    ...KIT_PROPERTIES,
  ]);
  const rules = { name, schema, inherited, prepared: undefined, isDeprecated: !!schema.deprecated };
  cache.set(lexicon, (cache.get(lexicon) ?? new Map<string, EventRules>()).set(name, rules));
  return rules;
}

/** Judges data that came out of `JSON.parse`. */
export function faultsOfEvent(lexicon: Lexicon, rules: EventRules, data: unknown): Faults {
  rules.prepared ??= prepare(lexicon, rules.schema);
  const faults = findFaults(lexicon, rules.prepared, data, rules.inherited);
  if (rules.isDeprecated) {
    const explain = (): string =>
      `${JSON.stringify(rules.name)} is deprecated.${deprecationAdvice(rules.schema)}`;
    faults.warnings.unshift({ code: 'deprecated-event', path: '', explain });
  }
  return faults;
}

/** Data as a vendor receives it. NaN is left for the rules, so that a message can name it. */
export function asSent(data: unknown): unknown {
  return datesToText(snapshot(data)) ?? {};
}

function datesToText(value: unknown): unknown {
  if (typeof value !== 'object') return value;
  if (isDate(value)) return value.toISOString();
  if (Array.isArray(value)) return value.map(datesToText);
  if (isRecord(value))
    for (const key of Object.keys(value)) setOwn(value, key, datesToText(value[key]));
  return value;
}

/**
 * Holds an event to the Lexicon, judging its data as it will be sent.
 * Throws if the Lexicon itself is malformed or has a constraint that would not be enforced.
 */
export function validateEvent(lexicon: Lexicon, name: string, data?: unknown): ValidationResult {
  return validateSentEvent(lexicon, name, asSent(data));
}

/** `validateEvent` without the copy, for data that came out of `JSON.parse`. */
export function validateSentEvent(lexicon: Lexicon, name: string, data: unknown): ValidationResult {
  const rules = eventRules(lexicon, name);
  if (rules) return resultOf(faultsOfEvent(lexicon, rules, data));
  if (!eventNames.has(lexicon)) eventNames.set(lexicon, nearestAmong(Object.keys(lexicon.events)));
  const message = `${JSON.stringify(name)} is not in the Lexicon.${didYouMean(String(name), eventNames.get(lexicon)!)}`;
  return { valid: false, errors: [{ code: 'unknown-event', path: '', message }], warnings: [] };
}
