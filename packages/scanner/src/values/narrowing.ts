// What the tests around a read rule out of its values.
import { memoizeNode } from '../memoize';
import { type Guard, guardsOf } from '../syntax/guards';
import { dottedPath, keyOf } from '../syntax/names';
import { contains, enclosing, isFunction, type Node } from '../syntax/nodes';
import { TEXT_TEST, testOf } from './conditions';
import { filterDeclared } from './declared-types';
import { evaluate } from './evaluate';
import { listFrom } from './literals';
import { patternTest, stringMethod } from './string-methods';
import {
  type Env,
  isFalsy,
  isNullish,
  isOpaque,
  isText,
  list,
  type Text,
  type Value,
  type Values,
} from './value';

/** Whether a value can have got past a guard. */
type Filter = (it: Value) => boolean;

function bySubject(guard: Guard, env: Env): Filter {
  if (!guard.cases) return (it) => !guard.holds || !isFalsy(it);
  const test = testOf(guard, env);
  return (it) => !test || it.kind !== 'literal' || test(it.value);
}

/** For `/^[a-z]/.test(name)` or `name.endsWith('!')`, where `path` is that of `name`. */
function byTextTest(
  { subject, holds, cases }: Guard,
  path: string,
): ((env: Env) => Filter) | undefined {
  if (cases || subject.type !== 'CallExpression' || subject.callee.type !== 'MemberExpression')
    return undefined;
  const { callee, arguments: args } = subject;
  const method = keyOf(callee) ?? '';
  const tested = method === 'test' ? args[0] : callee.object;
  if (!TEXT_TEST.test(method) || !tested || dottedPath(tested) !== path) return undefined;
  const outcomes = (text: Text, env: Env): Values =>
    method === 'test'
      ? evaluate(callee.object, env).flatMap(
          (it) => patternTest(it, list(subject, [() => [text]]), subject) ?? it,
        )
      : stringMethod(text, method, listFrom(subject, args, env), subject);
  return (env) => (value) =>
    !isText(value) ||
    outcomes(value, env).some((it) => it.kind !== 'literal' || it.value === holds);
}

function filterFor(guard: Guard, path: string): ((env: Env) => Filter) | undefined {
  if (guard.path === path) return (env) => bySubject(guard, env);
  const isOwnerOfTruthy = guard.holds && !guard.cases && guard.path.startsWith(`${path}.`);
  return byTextTest(guard, path) ?? (isOwnerOfTruthy ? () => (it) => !isNullish(it) : undefined);
}

/** The tests around a read that are about what it reads. */
const testsOn = memoizeNode((read: Node) => {
  const path = dottedPath(read);
  return (path.includes('?') ? [] : guardsOf(read)).flatMap((guard) => {
    const filterIn = filterFor(guard, path);
    return filterIn ? { subject: guard.subject, filterIn } : [];
  });
});

/** Whether a value was made after a test, which then says nothing of it. */
function isNewerThan(test: Node, { at }: Value): boolean {
  const owner = at.start > test.end && enclosing(test, isFunction);
  return !!owner && contains(owner, at) && at.parent?.type === 'AssignmentExpression';
}

/** The values of a variable or a property, less those that the tests around it rule out. */
export function narrowed(values: Values, read: Node, env: Env): Values {
  if (values.length < 2 && !values.some((it) => isOpaque(it) && it.declared)) return values;
  const tests = testsOn(read).map(({ subject, filterIn }) => ({ subject, passes: filterIn(env) }));
  if (!tests.length) return values;
  const survives: Filter = (it) =>
    tests.every(({ subject, passes }) => passes(it) || isNewerThan(subject, it));
  return values.some(survives) ? filterDeclared(values.filter(survives), survives) : values;
}
