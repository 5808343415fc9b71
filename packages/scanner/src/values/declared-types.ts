import { once } from '../memoize';
import { annotationOf, contains, type Node } from '../syntax/nodes';
import { sourceOf } from '../syntax/source';
import { typeLater } from '../types/evaluate-type';
import { membersFor } from '../types/tags';
import { later } from './evaluate';
import { limited, withBudget } from './limits';
import { typeOf } from './plain-types';
import {
  type Env,
  fromEach,
  isAbsent,
  isNullish,
  isOpaque,
  type JsonType,
  type Lazy,
  literal,
  type Opaque,
  unknown,
  type Value,
  type Values,
} from './value';

function expand(values: Values, isExpanded: (it: Value) => it is Opaque): Values {
  const typesOf = (it: Value): Values => {
    if (!isExpanded(it) || !it.declared) return [it];
    const allowed = limited(it.at, () => expand(it.declared!(), isExpanded));
    return allowed.length ? allowed : [{ ...it, declared: undefined }];
  };
  const hasTypes = values.some((it) => isExpanded(it) && it.declared);
  return hasTypes ? withBudget(() => fromEach(values, typesOf)) : values;
}

/** Puts in each unknown's place what its type allows, where it has one. */
export function asDeclared(values: Values): Values {
  return expand(values, (it) => it.kind === 'unknown');
}

/** The same for a third party's values too, for where their origin does not matter. */
export function asTyped(values: Values): Values {
  return expand(values, isOpaque);
}

function redeclare(values: Values, change: (types: Values) => Values): Values {
  return values.map((it) =>
    isOpaque(it) ? { ...it, declared: once(() => change(asTyped([it]))) } : it,
  );
}

/** Whether a type has a part of which nothing is known. */
const hasGap = (types: Values): boolean =>
  types.some((it) => it.kind === 'external' || (it.kind === 'unknown' && !it.type && !it.emits));

/** Tells the unknowns among these values what they are allowed to be. */
export function declaredAs(values: Values, type: Lazy): Values {
  const allowed = once(() => asTyped(type()));
  return redeclare(values, (before) => {
    // What was known before is the narrower: an argument's own type, and not the parameter's.
    if (!hasGap(before)) {
      const isSure = before.some(isAbsent) && !hasGap(allowed()) && !allowed().some(isAbsent);
      return isSure && !before.every(isAbsent) ? before.filter((it) => !isAbsent(it)) : before;
    }
    return hasGap(allowed()) ? [...allowed(), ...before.filter(isAbsent)] : allowed();
  });
}

/** Gives an unknown the type that its name suggests, wherever its own is not known. */
export function presumed(value: Value, type: JsonType): Value {
  const filled = (it: Value): Value => (hasGap([it]) ? unknown(value.at, { type }) : it);
  return redeclare([value], (types) => types.map(filled))[0]!;
}

/** Like `declaredAs`, for a value that is written out: that it could be left out says nothing. */
export function writtenAs(values: Values, type: Lazy): Values {
  const allowed = once(() => asTyped(type()));
  return values.map((it) => {
    const given = (): Values => [
      ...allowed().filter((one) => !isAbsent(one)),
      ...(allowed().some(isAbsent) ? asTyped([it]).filter(isAbsent) : []),
    ];
    return withType([it], once(given))[0]!;
  });
}

/** Tells unknowns what they are allowed to be, and objects what their members are. */
function withType(values: Values, type: Lazy): Values {
  return declaredAs(values, type).map((it) =>
    it.kind === 'object'
      ? { ...it, shapes: [...(it.shapes ?? []), once(() => membersFor(it, type()))] }
      : it,
  );
}

/** Tells these values what their annotation allows. */
export function typed(values: Values, type: Node | undefined, env?: Env): Values {
  const canLearn = values.some((it) => isOpaque(it) || it.kind === 'object');
  return type && canLearn && !isConstAssertion(type)
    ? withType(values, typeLater(type, env))
    : values;
}

/** Gives a variable's, parameter's or field's values the type of its annotation or first value. */
export function typedAs(
  declaration: Node,
  values: Values,
  first: Node | null | undefined,
  env: Env,
): Values {
  const type = annotationOf(declaration);
  const known =
    type || !first ? typed(values, type, env) : typedLike(values, later(first, env), declaration);
  if (!(declaration as { optional?: boolean }).optional) return known;
  // What a caller is seen to pass is there, though it could have been left out.
  return known.flatMap((it) => (contains(declaration, it.at) ? orAbsent([it], declaration) : it));
}

/** With no annotation, TypeScript holds a variable to the type of its first value. */
export function typedLike(values: Values, first: Lazy, at: Node): Values {
  if (!values.some(isOpaque) || !/\.[cm]?tsx?$/.test(sourceOf(at).file)) return values;
  return declaredLike(values, first, at);
}

/** Gives the unknowns the type of some other values, where they have none. */
export function declaredLike(values: Values, others: Lazy, at: Node): Values {
  const widened = (it: Value): Value =>
    isOpaque(it) ? it : unknown(at, { type: isNullish(it) ? undefined : typeOf(it) });
  return declaredAs(values, () => others().map(widened));
}

/** Whether an annotation promises that a variable or field has been given a value when it is read. */
export function isDefinite(declaration: Node): boolean {
  const type = annotationOf(declaration);
  if (!type || (declaration as { optional?: boolean }).optional) return false;
  const members = type.type === 'TSUnionType' ? type.types : [type];
  return !members.some((it) => /^TS(Undefined|Any|Unknown)Keyword$/.test(it.type));
}

export function isConstAssertion(type: Node | undefined): boolean {
  if (type?.type !== 'TSTypeReference') return false;
  return type.typeName.type === 'Identifier' && type.typeName.name === 'const';
}

/** Leaves only some of what the unknowns' types allow. */
export function filterDeclared(values: Values, isKept: (it: Value) => boolean): Values {
  return redeclare(values, (types) => types.filter(isKept));
}

/** The result of an optional chain, whose author expects that it may be missing. */
export function orAbsent(values: Values, at: Node): Values {
  return orTypeOf(values, () => [literal(undefined, at)]);
}

/** Adds to what the unknowns' types allow. */
export function orTypeOf(values: Values, more: Lazy): Values {
  return redeclare(values, (types) => [...types, ...more()]);
}
