import { isDeepStrictEqual } from 'node:util';
import type { Lexicon, LexiconSchema } from '@trackcue/core';
import { own, type Schema, validateSchema } from '@trackcue/core/internal';

type Named = Readonly<Record<string, Schema | undefined>>;

export const EMPTY_LEXICON: Lexicon = { version: 1, events: {} };

const SECTIONS = ['common', 'scoped', 'profile'] as const;
const GROUPS = ['definitions', '$defs'] as const;

/**
 * The plan wins where it says something; all else that is local stays. `echo` is the local Lexicon
 * as the plan's tool would give it back: what equals that has not changed, however it differs.
 */
export function mergeLexicons(local: Lexicon, plan: Lexicon, echo?: Lexicon): Lexicon {
  const merged = { ...plan, ...local } as Lexicon;
  for (const key of SECTIONS) {
    if (plan[key]) merged[key] = mergeSchemas(local[key] ?? {}, plan[key], echo?.[key]);
  }
  for (const key of GROUPS) {
    if (plan[key]) Object.assign(merged, { [key]: mergeNamed(local[key], plan[key], echo?.[key]) });
  }
  const events = Object.entries(plan.events).map(([name, event]) => [
    name,
    mergeEvent(own(local.events, name) ?? {}, event, own(echo?.events, name), local),
  ]);
  return { ...merged, events: { ...local.events, ...Object.fromEntries(events) } };
}

/**
 * Other tools repeat on each event what a Lexicon shares. A copy would hide the shared property,
 * so an event gets one only where the plan differs from it.
 */
function mergeEvent(
  local: LexiconSchema,
  plan: LexiconSchema,
  echo: LexiconSchema | undefined,
  { common, scoped }: Lexicon,
): LexiconSchema {
  const shared = Object.entries({ ...scoped?.properties, ...common?.properties }).filter(
    ([name]) =>
      own(plan.properties, name) !== undefined && own(local.properties, name) === undefined,
  );
  const inherited = Object.fromEntries(shared);
  const start = { ...local, properties: { ...local.properties, ...inherited } };
  const required = plan.required?.filter(
    (name) => !common?.required?.includes(name) || local.required?.includes(name),
  );
  const merged = mergeSchemas(start, { ...plan, ...(required && { required }) }, echo);
  const declared = Object.entries(merged.properties ?? {}).filter(
    ([name, schema]) => !isDeepStrictEqual(schema, own(inherited, name)),
  );
  merged.properties = Object.fromEntries(declared);
  if (!declared.length && !local.properties) delete merged.properties;
  return merged;
}

function mergeNamed(local: Named = {}, plan: Named, echo?: Named): Named {
  const entries = Object.entries(plan)
    .filter(([name, schema]) => !isDeepStrictEqual(schema, own(echo, name)))
    .map(([name, schema]) => [name, mergeEither(own(local, name), schema, own(echo, name))]);
  return { ...local, ...Object.fromEntries(entries) };
}

function mergeEither(local?: Schema, plan?: Schema, echo?: Schema): Schema | undefined {
  if (typeof plan !== 'object') return plan;
  return mergeSchemas(
    typeof local === 'object' ? local : {},
    plan,
    typeof echo === 'object' ? echo : undefined,
  );
}

export function mergeSchemas(
  local: LexiconSchema,
  plan: LexiconSchema,
  echo: LexiconSchema = {},
): LexiconSchema {
  const changed = Object.entries(plan).filter(
    ([key, value]) => !isDeepStrictEqual(value, echo[key as 'type']),
  );
  const { properties, required, items, tags, ...plain }: LexiconSchema =
    Object.fromEntries(changed);
  const merged = { ...withoutStaleValues(local, plain.type), ...plain };
  if (items !== undefined) merged.items = mergeEither(local.items, items, echo.items);
  if (tags) merged.tags = [...new Set([...(local.tags ?? []), ...tags])];
  if (properties) {
    const all = mergeNamed(local.properties, properties, echo.properties);
    if (Object.keys(all).length) merged.properties = all;
  }
  if (required) {
    const isEchoed = (name: string): boolean => !!echo.required?.includes(name);
    const kept = local.required?.filter(
      (name) => required.includes(name) || own(plan.properties, name) === undefined,
    );
    merged.required = [...new Set([...(kept ?? []), ...required.filter((it) => !isEchoed(it))])];
    if (!merged.required.length && local.required?.length !== 0) delete merged.required;
  }
  return merged;
}

/** Allowed values of another type than the new one would let nothing through. */
function withoutStaleValues(local: LexiconSchema, type: LexiconSchema['type']): LexiconSchema {
  if (!type) return local;
  const fits = (value: unknown): boolean => validateSchema(EMPTY_LEXICON, { type }, value).valid;
  const schema = { ...local };
  if (schema.enum && !schema.enum.some(fits)) delete schema.enum;
  if ('const' in schema && !fits(schema.const)) delete schema.const;
  return schema;
}
