import type { LexiconSchema } from '@trackcue/core';
import { append } from '../groups';
import { docOf } from '../syntax/doc-comments';
import { lastName, nameOf } from '../syntax/names';
import { ancestorsOf, annotationOf, type Node } from '../syntax/nodes';
import { quoteCode } from '../syntax/source';
import { allowsAll, memberOf } from '../types/object-types';
import { asTyped, isConstAssertion } from '../values/declared-types';
import { isCutShort } from '../values/limits';
import { typeOf } from '../values/plain-types';
import { elementsOf, keysOf } from '../values/properties';
import { isAbsent, isNullish, isOpaque, type Value, type Values } from '../values/value';

/** Is told of each part of a type that no schema can be made of. */
export type OnOmitted = (what: string, at: Node) => void;

interface Context {
  omit: OnOmitted;
  /** The objects and lists that this type is inside. */
  within: Node[];
}

const isDate = (it: Value): boolean => it.kind === 'unknown' && nameOf(it.at) === 'Date';

export function omitType(type: Value, omit: OnOmitted): void {
  if (allowsAll(type)) return;
  if (isCutShort(type)) return omit('A type that is circular, or too involved to follow', type.at);
  if (type.kind !== 'external') {
    return omit(`The type ${quoteCode(type.at)}, which could not be read`, type.at);
  }
  const [name] = type.path.split('.');
  omit(`The type \`${name}\` from "${type.from}", whose source was not found`, type.at);
}

/** In `typeof { size: 1 }`, the size is any number, unless the object is `as const` or frozen. */
function isWidened({ at }: Value): boolean {
  if (!/^(Property|ArrayExpression|ReturnStatement)$/.test(at.parent!.type)) return false;
  const fixes = (it: Node): boolean =>
    it.type === 'CallExpression'
      ? lastName(it.callee) === 'freeze'
      : isConstAssertion(annotationOf(it));
  return ![...ancestorsOf(at)].some(fixes);
}

function scalarSchema(type: string, members: Values): LexiconSchema {
  if (members.every(isDate)) return { type, format: 'date-time' };
  if (!members.every((it) => it.kind === 'literal') || members.some(isWidened)) return { type };
  const values = [...new Set(members.map((it) => it.value))];
  return type === 'boolean' && values.length > 1 ? { type } : { type, enum: values };
}

/** Alternative objects become one, which requires only what they all do. */
function membersSchema(objects: Values, context: Context): LexiconSchema {
  const parts = objects.map((object) => ({ object, ...keysOf([object], asTyped) }));
  const properties = new Map<string, LexiconSchema>();
  const required: string[] = [];
  for (const [key, at] of parts.flatMap((it) => [...it.places])) {
    if (properties.has(key)) continue;
    const holders = parts.filter((it) => it.places.has(key));
    const type = asTyped(holders.flatMap((it) => memberOf(it.object, key, at)));
    if (type.every(isAbsent)) continue;
    properties.set(key, { ...schemaOf(type, context), ...docOf(at) });
    if (holders.length === parts.length && !type.some(isAbsent)) required.push(key);
  }
  return {
    ...(properties.size > 0 && { properties: Object.fromEntries(properties), required }),
    ...otherKeysSchema(
      parts.flatMap((it) => it.others),
      context,
    ),
  };
}

/** What an index signature, or a `Record` with any keys, allows. */
function otherKeysSchema(others: Values, context: Context): LexiconSchema {
  const values = others.flatMap((it) => {
    if (allowsAll(it)) return it;
    if (isOpaque(it) && !typeOf(it)) omitType(it, context.omit);
    return it.kind === 'unknown' ? (it.each?.() ?? []) : [];
  });
  if (values.every(isAbsent)) return {};
  const schema = schemaOf(values, context);
  return { additionalProperties: Object.keys(schema).length ? schema : true };
}

function schemaOfKind(type: string, members: Values, { omit, within }: Context): LexiconSchema {
  if (type !== 'object' && type !== 'array') return scalarSchema(type, members);
  const repeated = members.find((it) => within.includes(it.at));
  if (repeated) {
    omit('The inside of a type that contains itself', repeated.at);
    return { type };
  }
  const context = { omit, within: [...within, ...members.map((it) => it.at)] };
  if (type === 'object') return { type, ...membersSchema(members, context) };
  const items = schemaOf(elementsOf(members), context);
  return Object.keys(items).length ? { type, items } : { type };
}

function schemaOf(type: Values, context: Context): LexiconSchema {
  const kinds = new Map<string, Value[]>();
  for (const member of asTyped(type).filter((it) => !isAbsent(it))) {
    const kind = isDate(member) ? 'string' : typeOf(member);
    if (!kind) {
      omitType(member, context.omit);
      return {};
    }
    append(kinds, kind, member);
  }
  const isNullable = kinds.delete('null');
  const schemas = [...kinds].map(([kind, members]) => schemaOfKind(kind, members, context));
  const types = [...kinds.keys(), ...(isNullable ? ['null'] : [])];
  if (types.length < 2) return schemas[0] ?? (isNullable ? { type: 'null' } : {});
  // Every other keyword holds only for values of its own type, so the schemas can be one.
  if (!schemas.some((it) => it.enum)) return { ...Object.assign({}, ...schemas), type: types };
  if (!schemas.every((it) => it.enum))
    return { anyOf: [...schemas, ...(isNullable ? [{ type: 'null' }] : [])] };
  return {
    type: types,
    enum: [...schemas.flatMap((it) => it.enum), ...(isNullable ? [null] : [])],
  };
}

/** The schema of an event whose data has this type. */
export function eventSchemaOf(data: Values, omit: OnOmitted): LexiconSchema {
  const members = asTyped(data);
  const present = members.filter((it) => !isNullish(it));
  const objects = present.filter((it) => (typeOf(it) ?? 'object') === 'object');
  const other = present.find((it) => !objects.includes(it));
  if (other) omit('Data that is not an object', other.at);
  const schema = membersSchema(objects, { omit, within: objects.map((it) => it.at) });
  // An event that may be sent with no data requires none of it.
  return schema.required && present.length < members.length ? { ...schema, required: [] } : schema;
}
