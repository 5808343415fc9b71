import { isRecord } from '../data/snapshot';
import {
  COMMON_KEYWORDS,
  INERT_KEYWORDS,
  type KeywordRule,
  ROOT_KEYWORDS,
  SCHEMA_KEYWORDS,
  SCOPED_KEYWORDS,
} from './keywords';
import { branchesOf, own, resolveRef } from './lookup';
import { didYouMean } from './nearest';
import type { Lexicon, LexiconSchema, Schema } from './types';

const MAX_DEPTH = 100;
const TRY_IMPORT = ' To convert a JSON Schema, use "trackcue import".';

/** A fault in the Lexicon itself, with the keys that lead to it from the root. */
export interface LexiconProblem {
  path: (string | number)[];
  message: string;
}

type Path = LexiconProblem['path'];

const accepted = /* @__PURE__ */ new WeakSet<Lexicon>();

/** Lists all that keeps a value from being a Lexicon whose every constraint is enforced. */
export function checkLexicon(input: unknown): LexiconProblem[] {
  if (!isRecord(input)) return [{ path: [], message: 'A Lexicon must be an object.' }];
  const lexicon = input as unknown as Lexicon;
  const problems: LexiconProblem[] = [];
  const schemaRules = { ...SCHEMA_KEYWORDS, ...INERT_KEYWORDS };
  const checked = new Set<Schema>();
  const refs = new Map<LexiconSchema, Path>();
  const add = (path: Path, message: string): void => void problems.push({ path, message });

  /** Gives the entries that are sound, so that only those are walked further. */
  function checkKeywords(
    node: object,
    rules: Record<string, KeywordRule>,
    path: Path,
  ): [string, unknown][] {
    return Object.entries(node).filter(([key, value]) => {
      if (value === undefined || key.startsWith('x-')) return false;
      const rule = own(rules, key);
      if (rule?.[1](value)) return true;
      const advice = rules === schemaRules ? TRY_IMPORT : '';
      const hint =
        didYouMean(key, Object.keys(rules)) ||
        ` Remove it, or keep it as a note named "x-${key}".${advice}`;
      add(
        [...path, key],
        rule
          ? `"${key}" must be ${rule[0]}.${advice}`
          : `"${key}" is not a keyword that trackcue knows here.${hint}`,
      );
      return false;
    });
  }

  function checkNode(node: object, rules: Record<string, KeywordRule>, path: Path): void {
    for (const [key, value] of checkKeywords(node, rules, path)) {
      const here = [...path, key];
      if (key === 'common') checkNode(value as object, COMMON_KEYWORDS, here);
      else if (key === 'scoped') checkNode(value as object, SCOPED_KEYWORDS, here);
      else if (key === '$ref') refs.set(node as LexiconSchema, here);
      else if (/^(profile|items|not|additionalProperties)$/.test(key)) checkSchema(value, here);
      else if (/^(events|properties|definitions|\$defs|anyOf|oneOf|allOf)$/.test(key)) {
        for (const [name, child] of Object.entries(value as object)) {
          const childPath = [...here, Array.isArray(value) ? Number(name) : name];
          if (key === 'events' && !isRecord(child))
            add(childPath, 'An event must be an object, such as {}.');
          else if (child !== undefined) checkSchema(child, childPath);
        }
      }
    }
  }

  function checkSchema(schema: unknown, path: Path): void {
    if (typeof schema === 'boolean') return;
    if (!isRecord(schema))
      return add(path, 'A schema must be an object, such as { "type": "string" }.');
    if (path.length > MAX_DEPTH) return add(path.slice(0, 4), 'This schema is nested too deeply.');
    if (checked.has(schema)) return;
    checked.add(schema);
    checkNode(schema, schemaRules, path);
  }

  for (const key of ['version', 'events']) {
    if (input[key] === undefined)
      add([], `"${key}" is missing. The smallest Lexicon is { "version": 1, "events": {} }.`);
  }
  checkNode(input, ROOT_KEYWORDS, []);
  for (const [{ $ref = '' }, path] of refs) {
    const target = resolveRef(lexicon, $ref);
    if (typeof target === 'boolean' || (target && checked.has(target))) continue;
    add(
      path,
      `${JSON.stringify($ref)} points to no schema. Use a path in this file, such as "#/definitions/price".${TRY_IMPORT}`,
    );
  }
  if (problems.length) return problems;
  const heights = new Map<Schema, number>();
  for (const [schema, path] of refs) {
    if (heightOf(lexicon, schema, heights, 0) <= MAX_DEPTH) continue;
    add(
      path,
      'This "$ref" comes back to itself, or through too many others, without entering a property or an item.',
    );
  }
  if (!problems.length) accepted.add(lexicon);
  return problems;
}

/** How many schemas in a row judge the same value; infinite for a loop. */
function heightOf(
  lexicon: Lexicon,
  schema: Schema,
  known: Map<Schema, number>,
  depth: number,
): number {
  if (typeof schema === 'boolean') return 0;
  if (known.has(schema) || depth > MAX_DEPTH) return known.get(schema) ?? Infinity;
  known.set(schema, Infinity);
  let height = 0;
  for (const next of [...branchesOf(lexicon, schema), schema.not ?? true]) {
    height = Math.max(height, 1 + heightOf(lexicon, next, known, depth + 1));
  }
  known.set(schema, height);
  return height;
}

/** Throws unless the Lexicon is sound. It looks at each Lexicon object once. */
export function assertLexicon(lexicon: Lexicon): void {
  if (accepted.has(lexicon)) return;
  const problems = checkLexicon(lexicon);
  if (problems.length) {
    const lines = problems.map(
      ({ path, message }) => `\n  ${path.join(' › ') || 'Lexicon'}: ${message}`,
    );
    throw new Error(`The Lexicon cannot be used:${lines.join('')}`);
  }
}
