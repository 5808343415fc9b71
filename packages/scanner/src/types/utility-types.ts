import { nameOf } from '../syntax/names';
import type { Node, NodeOf } from '../syntax/nodes';
import { resultOfAny } from '../values/calls';
import { asTyped } from '../values/declared-types';
import { keysOf, without } from '../values/properties';
import {
  type Env,
  isAbsent,
  isNullish,
  type Lazy,
  list,
  literal,
  unknown,
  type Values,
} from '../values/value';
import { isAssignable } from './conditional-types';
import { typeLater } from './evaluate-type';
import { mapMembers, recordType } from './object-types';

type Utility = (at: Node, first: Lazy, second: Lazy) => Values;

/** `Pick` and `Omit`, which differ in whether the named keys stay. */
const selecting =
  (keepsNamed: boolean): Utility =>
  (at, objects, keys) => {
    if (keys().some((it) => it.kind !== 'literal')) return [unknown(at)];
    const names = new Set(keys().map((it) => it.kind === 'literal' && String(it.value)));
    return objects().flatMap((it) => {
      if (it.kind !== 'object') return it.kind === 'instance' ? unknown(at) : it;
      const all = [...keysOf([it]).places.keys()];
      return without(
        [it],
        all.filter((key) => names.has(key) !== keepsNamed),
        at,
      );
    });
  };

/** `Extract` and `Exclude`. */
const filtering =
  (keepsMatches: boolean): Utility =>
  (at, union, test) =>
    union().flatMap((it) => {
      const answer = isAssignable([it], test());
      if (answer === undefined) return unknown(at);
      return answer === keepsMatches ? it : [];
    });

const changingText =
  (change: (text: string) => string): Utility =>
  (_at, texts) =>
    texts().map((it) => (it.kind === 'literal' ? literal(change(String(it.value)), it.at) : it));

/** The generic types of TypeScript, React, Angular and RxJS that data passes through. */
const UTILITIES: [name: RegExp, result: Utility][] = [
  [/^(Readonly|Promise|Awaited|NoInfer|PropsWithChildren)$/, (_at, first) => first()],
  [/^NonNullable$/, (_at, first) => first().filter((it) => !isNullish(it))],
  [/^Partial$/, (at, first) => mapMembers(first(), (type) => [...type, literal(undefined, at)])],
  [/^Required$/, (_at, first) => mapMembers(first(), (type) => type.filter((it) => !isAbsent(it)))],
  [/^Pick$/, selecting(true)],
  [/^Omit$/, selecting(false)],
  [/^Extract$/, filtering(true)],
  [/^Exclude$/, filtering(false)],
  [/^Record$/, (at, keys, value) => [recordType(at, keys(), value)]],
  [/^(Readonly)?Array$/, (at, first) => [list(at, [], first)]],
  [/^Uppercase$/, changingText((it) => it.toUpperCase())],
  [/^Lowercase$/, changingText((it) => it.toLowerCase())],
  [/^Capitalize$/, changingText((it) => it.charAt(0).toUpperCase() + it.slice(1))],
  [/^Uncapitalize$/, changingText((it) => it.charAt(0).toLowerCase() + it.slice(1))],
  [/^ReturnType$/, (at, first) => asTyped(resultOfAny(first(), at))],
  [/^(Writable|Input|Model)?Signal$/, (at, get) => [{ kind: 'getter', at, get }]],
  [
    /^(Observable|(Behavior|Replay)?Subject|TypedUseSelectorHook)$/,
    (at, emits) => [unknown(at, { emits })],
  ],
];

/** The result of a generic type that is not the project's own, if it is one that we know. */
export function utilityType(name: Node, use: Node, env: Env): Values | undefined {
  const [first, second] = (use as NodeOf<'TSTypeReference'>).typeArguments?.params ?? [];
  const text = nameOf(name.type === 'TSQualifiedName' ? name.right : name) ?? '';
  const utility = first && UTILITIES.find(([pattern]) => pattern.test(text))?.[1];
  return utility?.(use, typeLater(first!, env), second ? typeLater(second, env) : () => []);
}
