import { memoize, memoizeNode } from '../memoize';
import { type Guard, guardsFrom, guardsOf } from '../syntax/guards';
import { lastName } from '../syntax/names';
import { contains, enclosing, isFunction, type Node, unwrap, walk } from '../syntax/nodes';
import { findBinding, isVariable } from '../syntax/scopes';
import { asTyped } from './declared-types';
import { evaluate } from './evaluate';
import { shared } from './limits';
import { typeOf } from './plain-types';
import { forgetResults } from './reuse';
import {
  type Env,
  type Frame,
  isNullish,
  isWaiting,
  unknown,
  type Value,
  type Values,
} from './value';

interface Settled {
  /** The value, or a stand-in of its kind. */
  value: unknown;
  /** It is a module's constant, such as a setting that a build may replace. */
  isSetting?: boolean;
}

function isSetting({ at }: Value): boolean {
  const isDeclarator = (it: Node): it is Node => it.type === 'VariableDeclarator';
  return !enclosing(at, isFunction) && !!enclosing(at, isDeclarator);
}

/** A test that serves only to decide another, this many deep, is left open. */
const MAX_NESTED_TESTS = 2;
let testsUnderWay = 0;

const subjectsIn = memoizeNode((env: Frame) =>
  memoize((subject: Node) => shared(() => evaluate(subject, env))),
);

/** A test is asked about at each read that follows it, so its subject is evaluated once in a call. */
function valuesOf(subject: Node, env: Env): Values {
  if (testsUnderWay >= MAX_NESTED_TESTS) {
    forgetResults();
    return [unknown(subject)];
  }
  testsUnderWay++;
  try {
    return env ? subjectsIn(env)(subject)() : evaluate(subject, env);
  } finally {
    testsUnderWay--;
  }
}

/** The only calls that are evaluated to decide a test, since a wrapper puts them to names. */
export const TEXT_TEST = /^(test|startsWith|endsWith|includes)$/;

/** What `typeof` gives. An object stays one, however it is changed. */
function typeofResult(value: Value): string | undefined {
  if (value.kind === 'literal') return value.mayChange ? undefined : typeof value.value;
  if (value.kind === 'function') return 'function';
  return value.kind === 'object' || value.kind === 'list' ? 'object' : undefined;
}

/** The one value that an expression has. */
function settle(expression: Node, env: Env): Settled | undefined {
  const node = unwrap(expression);
  if (node.type === 'UnaryExpression' && node.operator === 'typeof') {
    const [type, ...others] = new Set(valuesOf(unwrap(node.argument), env).map(typeofResult));
    return type && !others.length ? { value: type } : undefined;
  }
  const isTextTest = node.type === 'CallExpression' && TEXT_TEST.test(lastName(node.callee));
  if (!isTextTest && !/^(Identifier|Literal|MemberExpression)$/.test(node.type)) return undefined;
  const [only, other] = valuesOf(node, env);
  if (!only || other || only.mayChange) return undefined;
  if (only.kind === 'function') return { value: () => only };
  if (only.kind === 'literal') return { value: only.value, isSetting: isSetting(only) };
  return only.kind === 'object' ? { value: only } : undefined;
}

/** The test of whether a value of its subject gets past a guard, if the source tells. */
export function testOf(guard: Guard, env: Env): ((value: unknown) => boolean) | undefined {
  const { cases, isLoose, holds } = guard;
  if (!cases) return (value) => !!value === holds;
  const others = cases.map((it) => settle(it, env));
  // Objects are equal by identity, and `==` converts all but null: neither is followed.
  const isPlain = (it: Settled | undefined): boolean =>
    !!it && (isLoose ? (it.value ?? null) === null : Object(it.value) !== it.value);
  if (!others.every(isPlain)) return undefined;
  if (isLoose) return (value) => ((value ?? null) === null) === holds;
  return (value) => others.some((it) => it!.value === value) === holds;
}

/** False if one answer is false, true if all are true, and else undefined. */
export function allOf(answers: (boolean | undefined)[]): boolean | undefined {
  if (answers.includes(false)) return false;
  return answers.includes(undefined) ? undefined : true;
}

/** The functions whose parameters a test reads, itself or through their variables. */
export const functionsReadBy = memoizeNode((test: Node): Set<Node> => {
  const pending = new Set([test]);
  const owners = new Set<Node>();
  for (const expression of pending) {
    walk(expression, (node) => {
      if (node.type !== 'Identifier' || !isVariable(node)) return;
      let holder: Node | null | undefined = findBinding(node, node.name, 'value')?.parent;
      while (holder && /Pattern$|^(Property|RestElement)$/.test(holder.type))
        holder = holder.parent;
      if (holder?.type === 'VariableDeclarator' && holder.init) pending.add(holder.init);
      if (isFunction(holder) && contains(holder, test)) owners.add(holder);
    });
  }
  return owners;
});

/** What a guard's subject may be, if the guard asks only whether that is there. */
function testedForPresence({ subject, cases }: Guard, env: Env): Values | undefined {
  const isNothing = (it: Node): boolean => valuesOf(it, env).every(isNullish);
  return cases?.every(isNothing) ? valuesOf(unwrap(subject), env) : undefined;
}

function isKnownPresent(guard: Guard, env: Env): boolean {
  const values = testedForPresence(guard, env);
  return !!values && asTyped(values).every((it) => !isNullish(it) && !!typeOf(it));
}

/** As in data, a value that a caller passes is taken to be there unless its type says otherwise. */
function isLikelyPresent(guard: Guard, env: Env): boolean {
  const values = guard.holds ? undefined : testedForPresence(guard, env);
  const owner = enclosing(guard.subject, isFunction);
  if (!values || !owner || values.some((it) => isWaiting(it) || contains(owner, it.at)))
    return false;
  return !asTyped(values).some(isNullish);
}

/** Whether a guard is passed; undefined if the source does not tell. */
function isPassed(guard: Guard, env: Env, trustsSettings = false): boolean | undefined {
  const subject = settle(guard.subject, env);
  if (!subject) return isKnownPresent(guard, env) ? !guard.holds : undefined;
  return subject.isSetting && !trustsSettings ? undefined : testOf(guard, env)?.(subject.value);
}

/** Whether a function's arguments lead to a node in it; undefined if the source does not tell. */
export function isReached(node: Node, owner: Node, env: Env): boolean | undefined {
  const guards = guardsOf(node, owner).filter((it) => functionsReadBy(it.subject).has(owner));
  return allOf(guards.map((it) => isPassed(it, env)));
}

/** The outcome of tests on a wrapper's arguments, so that only their branch is taken. */
export function arePassed(guards: Guard[], env: Env): boolean | undefined {
  const isOnArguments = (it: Guard): boolean => !!env && functionsReadBy(it.subject).size > 0;
  return allOf(guards.map((it) => (isOnArguments(it) ? isPassed(it, env, true) : undefined)));
}

/** Whether the tests that leave empty values out of some data let this one through. */
export function isKept(guards: Guard[], env: Env): boolean | undefined {
  return allOf(guards.map((it) => isPassed(it, env) ?? (isLikelyPresent(it, env) || undefined)));
}

export const outcomeOf = (test: Node, env: Env): boolean | undefined =>
  arePassed(guardsFrom(test, true), env);
