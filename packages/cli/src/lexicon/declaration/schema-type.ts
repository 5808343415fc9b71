import type { LexiconSchema } from '@trackcue/core';
import { isRecord, own, type Schema } from '@trackcue/core/internal';
import { safe } from '../../terminal/print';
import { docComment } from './comments';

/** Gives the name of the type that a `$ref` stands for. */
export type RefName = (ref: string) => string;

export const indent = (text: string): string => text.replace(/^/gm, '  ');
export const quote = (text: string): string => safe(JSON.stringify(text));

/** Only `any` lets a value of an interface type through, which has no index signature. */
const ANY_KEY = ['// eslint-disable-next-line', '[key: string]: any;'];

const block = (members: string[]): string => `{\n${indent(members.join('\n'))}\n}`;
const group = (type: string): string => (/^\w+$/.test(type) ? type : `(${type})`);

function union(types: string[]): string {
  const distinct = [...new Set(types)];
  return distinct.includes('unknown') ? 'unknown' : distinct.join(' | ') || 'never';
}

function constant(value: unknown): string {
  if (Array.isArray(value)) return `readonly [${value.map(constant).join(', ')}]`;
  if (!isRecord(value)) return safe(JSON.stringify(value));
  const members = Object.entries(value).map(([key, it]) => `${quote(key)}: ${constant(it)}`);
  return `{ ${members.join('; ')} }`;
}

function objectType(schema: LexiconSchema, refName: RefName): string {
  const { properties, required = [], additionalProperties: others } = schema;
  const keys = [...new Set([...Object.keys(properties ?? {}), ...required])];
  const requiredKeys = new Set(required);
  const members = keys.flatMap((key) => {
    const property = own(properties, key);
    const type = typeOf(property ?? true, refName);
    const name = /^[a-z_$][\w$]*$/i.test(key) ? key : quote(key);
    if (requiredKeys.has(key)) return [...docComment(property), `${name}: ${type};`];
    // Every object has a `constructor` and a `toString`, so leaving one out must be allowed.
    const inherited = key in Object.prototype && key !== '__proto__' ? ['Function'] : [];
    return [...docComment(property), `${name}?: ${union([type, ...inherited, 'undefined'])};`];
  });
  if (others ?? !properties) {
    // An index signature must allow the named properties too.
    const type = keys.length ? 'unknown' : typeOf(others ?? true, refName);
    members.push(...(type === 'unknown' ? ANY_KEY : [`[key: string]: ${type};`]));
  }
  return members.length ? block(members) : 'Record<string, never>';
}

function plainType(type: string, schema: LexiconSchema, refName: RefName): string {
  if (type === 'integer') return 'number';
  if (type === 'object') return objectType(schema, refName);
  if (type === 'array') return `ReadonlyArray<${typeOf(schema.items ?? true, refName)}>`;
  // A date is sent as its ISO text.
  return type === 'string' && schema.format === 'date-time' ? 'string | Date' : type;
}

function ownType(schema: LexiconSchema, refName: RefName): string {
  if (schema.const !== undefined) return constant(schema.const);
  if (schema.enum) return union(schema.enum.map(constant));
  const isObject = schema.properties ?? schema.required ?? schema.additionalProperties;
  const implied = isObject === undefined ? (schema.items ? 'array' : 'unknown') : 'object';
  return union([schema.type ?? implied].flat().map((it) => plainType(it, schema, refName)));
}

/** The TypeScript type of the values that a schema allows, as near as types can say it. */
export function typeOf(schema: Schema, refName: RefName): string {
  if (typeof schema === 'boolean') return schema ? 'unknown' : 'never';
  const each = (schemas: readonly Schema[]): string[] => schemas.map((it) => typeOf(it, refName));
  const combined = [
    ...(schema.$ref ? [refName(schema.$ref)] : []),
    ...each(schema.allOf ?? []),
    ...[schema.anyOf, schema.oneOf].flatMap((it) => (it ? union(each(it)) : [])),
  ];
  const base = ownType(schema, refName);
  // An object with no properties of its own would open up, or shut, what the others declare.
  const isBare = combined.length > 0 && ['Record<string, never>', block(ANY_KEY)].includes(base);
  const parts = [...(isBare ? [] : [base]), ...combined].filter((it) => it !== 'unknown');
  return parts.length > 1 ? parts.map(group).join(' & ') : (parts[0] ?? 'unknown');
}
