import { keyOf, lastName } from '../syntax/names';
import { contains, enclosing, isFunction, type Node, outermost } from '../syntax/nodes';
import { type Binding, referencesTo } from '../syntax/scopes';
import { evaluate, later } from './evaluate';
import { binaryResult } from './operators';
import { elementsOf } from './properties';
import {
  changeable,
  type Env,
  type Layer,
  type Lazy,
  list,
  object,
  unknown,
  type Values,
} from './value';
import { patternValue } from './variables';

/** Code that changes a variable or field, or the object in it. */
interface Change {
  at: Node;
  /** Its new value, for an assignment. */
  value?: Lazy;
  /** What an object gains. */
  layer?: Layer;
  /** What a list gains. */
  items?: Lazy;
}

function assignedTo(target: Node, env: Env): Change | undefined {
  const at = target.parent!;
  if (at.type === 'AssignmentExpression' && at.left === target) {
    const isLogical = /^(&&|\|\||\?\?)/.test(at.operator);
    return { at, value: isLogical ? later(at.right, env) : () => binaryResult(at, env) };
  }
  if (at.type === 'UpdateExpression') return { at, value: () => [unknown(at, { type: 'number' })] };
  const isInPattern =
    at.type === 'ArrayPattern' ||
    (at.type === 'Property' && at.value === target && at.parent?.type === 'ObjectPattern');
  return isInPattern ? { at, value: () => patternValue(target, env) } : undefined;
}

/** The change, if any, that the code around a reference makes. */
function changeAt(reference: Node, env: Env): Change | undefined {
  const target = outermost(reference);
  const parent = target.parent!;
  const assignment = assignedTo(target, env);
  if (assignment) return assignment;
  if (parent.type === 'CallExpression' && parent.callee !== target) {
    // A call whose result is thrown away is made for its effect, which may be on its arguments.
    const isForEffect = outermost(parent).parent?.type === 'ExpressionStatement';
    return isForEffect || lastName(parent.callee) === 'assign' ? { at: parent } : undefined;
  }
  if (parent.type !== 'MemberExpression' || parent.object !== target) return undefined;
  const key = keyOf(parent);
  const at = outermost(parent).parent!;
  if (at.type === 'CallExpression' && at.callee === outermost(parent)) {
    const added = (): Values => at.arguments.flatMap((it) => evaluate(it, env));
    return key === 'push' || key === 'unshift' ? { at, items: added } : undefined;
  }
  if (at.type === 'UnaryExpression' && at.operator === 'delete') return { at };
  const inner = changeAt(parent, env);
  if (!inner?.value)
    return inner?.at.type === 'CallExpression' ? undefined : inner && { at: inner.at };
  const layer: Layer =
    key === undefined
      ? { spread: () => [unknown(parent)] }
      : { key, at: parent, get: inner.value, isOptional: true };
  return { at: inner.at, layer };
}

export function changesAt(references: Node[], env: Env): Change[] {
  return references
    .flatMap((it) => changeAt(it, env) ?? [])
    .sort((a, b) => a.at.start - b.at.start);
}

/** All that something may hold, given its first value and the changes that may have been made. */
export function afterChanges(initial: Values, changes: Change[]): Values {
  const assigned = changes.flatMap((it) => it.value?.() ?? []);
  // A first value that is replaced later is often a placeholder, which is never sent.
  const values = [...(assigned.length ? changeable(initial) : initial), ...assigned];
  const edits = changes.filter((it) => !it.value);
  if (!edits.length) return values;
  return values.flatMap((value) => {
    if (value.kind === 'object') {
      const layers = edits.flatMap((it) => it.layer ?? []);
      return changeable([object(value.at, [...value.layers, ...layers])]);
    }
    if (value.kind !== 'list') return value;
    const added = edits.flatMap((it) => it.items ?? []);
    const items = (): Values => [...elementsOf([value]), ...added.flatMap((get) => get())];
    return added.length ? list(value.at, [], items) : value;
  });
}

/** A variable's values where it is read, with the changes that may have come before. */
export function withChanges(binding: Binding, read: Node, env: Env, initial: Lazy): Values {
  const reader = enclosing(read, isFunction);
  const isLoop = (it: Node): it is Node => /^(For|While|DoWhile)/.test(it.type);
  const loop = enclosing(read, isLoop);
  const changes = changesAt(referencesTo(binding), env).filter(({ at }) => {
    if (contains(at, read)) return false;
    const mayRunLater = enclosing(at, isFunction) !== reader || (!!loop && contains(loop, at));
    return at.start < read.start || mayRunLater;
  });
  // An assignment that always comes before the read hides what the variable held until then.
  const last = changes.findLastIndex(
    ({ at, value }) =>
      value &&
      at.start < read.start &&
      at.type === 'AssignmentExpression' &&
      /^\+?=$/.test(at.operator) &&
      at.parent?.type === 'ExpressionStatement' &&
      /^(Block|Program|SwitchCase)/.test(at.parent.parent!.type) &&
      contains(at.parent.parent!, read),
  );
  return last < 0 ? afterChanges(initial(), changes) : afterChanges([], changes.slice(last));
}
