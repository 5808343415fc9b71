import { memoizeNode, once } from '../memoize';
import { guardsOf } from '../syntax/guards';
import { dottedPath, keyOf, lastName } from '../syntax/names';
import {
  contains,
  enclosing,
  isFunction,
  type Node,
  type NodeOf,
  outermost,
} from '../syntax/nodes';
import { guardsBefore, isAlwaysOneOf } from '../syntax/order';
import { type Binding, referencesTo } from '../syntax/scopes';
import { sourceOf } from '../syntax/source';
import { arePassed, isKept } from './conditions';
import { asTyped } from './declared-types';
import { addedInLoop, loopAround, optionalSpread, withKey } from './entries';
import { evaluate, later } from './evaluate';
import { spend } from './limits';
import { compiledEnum, listFrom, objectFrom } from './literals';
import { binaryResult } from './operators';
import { elementsOf } from './properties';
import {
  changeable,
  type Env,
  type Layer,
  type Lazy,
  type List,
  object,
  unknown,
  type Value,
  type Values,
} from './value';
import { patternValue } from './variables';

/** Code that changes a variable or field, or the object in it. */
interface Change {
  at: Node;
  /** It has always been made by the time of the read. */
  isSure?: boolean;
  /** Its new value, for an assignment. */
  value?: Lazy;
  /** What an object gains. */
  layer?: (isSure: boolean) => Layer;
  /** The layer is put on a copy, so whatever was held before becomes an object. */
  isCopy?: boolean;
  /** What a list gains. */
  items?: () => List;
}

/** Functions that pass their arguments on, and leave them as they are. */
const ONLY_READS =
  /(^|[._])(console|log|debug|track|capture|send|report|emit|dispatch|gtag|push|validate|assert)(?![a-z])|[a-z](Log|Logger|Track|Debugger)(?![a-z])/;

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

function passedTo(call: NodeOf<'CallExpression'>, target: Node, env: Env): Change | undefined {
  if (lastName(call.callee) === 'assign') {
    if (call.arguments[0] !== target) return undefined;
    const sources = call.arguments.slice(1).map((it) => ({ spread: later(it, env) }));
    return { at: call, layer: spreading(() => [object(call, sources)], call) };
  }
  // A call whose result is thrown away is made for its effect, which may be on its arguments.
  const isForEffect = outermost(call).parent?.type === 'ExpressionStatement';
  return isForEffect && !ONLY_READS.test(dottedPath(call.callee)) ? { at: call } : undefined;
}

const spreading =
  (objects: Lazy, at: Node): Change['layer'] =>
  (isSure) =>
    isSure ? { spread: once(objects) } : optionalSpread(objects, at);

/** `object[key] = value`, once or for each item of a list. */
function computedWrite(access: NodeOf<'MemberExpression'>, env: Env, binding?: Node): Change {
  const target = outermost(access);
  const write = (frame: Env): Values =>
    withKey(evaluate(access.property, frame), assignedTo(target, frame)!.value!);
  const loop = binding && loopAround(access, binding);
  if (!loop) return { at: target.parent!, layer: spreading(() => write(env), access) };
  const round = (frame: Env): Values => {
    const isSure = isKept(guardsOf(access, loop.owner), frame);
    const layers = isSure === false ? [] : [spreading(() => write(frame), access)!(!!isSure)];
    return [object(access, layers)];
  };
  return { at: loop.at, layer: spreading(() => addedInLoop(loop, env, round), access) };
}

/** `data = { ...data, key }`, as an edit: as new values, each such line would double the cases. */
function copiedWith(target: Node, env: Env): Change | undefined {
  const at = target.parent!;
  if (at.type !== 'AssignmentExpression' || at.operator !== '=' || at.left !== target)
    return undefined;
  const [first, ...added] = at.right.type === 'ObjectExpression' ? at.right.properties : [];
  if (first?.type !== 'SpreadElement' || dottedPath(first.argument) !== dottedPath(target))
    return undefined;
  return { at, isCopy: true, layer: spreading(() => [objectFrom(at.right, added, env)], at) };
}

/** The change, if any, that the code around a reference makes. */
function changeAt(reference: Node, env: Env, binding?: Node): Change | undefined {
  const target = outermost(reference);
  const parent = target.parent!;
  const assignment = assignedTo(target, env);
  if (assignment) return assignment;
  if (parent.type === 'CallExpression' && parent.callee !== target) {
    return passedTo(parent, target, env);
  }
  if (parent.type !== 'MemberExpression' || parent.object !== target) return undefined;
  const key = keyOf(parent);
  const at = outermost(parent).parent!;
  if (at.type === 'CallExpression' && at.callee === outermost(parent)) {
    if (key !== 'push' && key !== 'unshift') return undefined;
    return {
      at,
      items: () => ({ ...listFrom(at, at.arguments, env), isShuffled: key !== 'push' }),
    };
  }
  if (at.type === 'UnaryExpression' && at.operator === 'delete') return { at };
  const inner = changeAt(parent, env);
  if (!inner?.value)
    return inner?.at.type === 'CallExpression' ? undefined : inner && { at: inner.at };
  if (key === undefined) return computedWrite(parent, env, binding);
  const get = inner.value;
  return { at: inner.at, layer: (isSure) => ({ key, at: parent, get, isOptional: !isSure }) };
}

/** Most references only read, and which ones do is the same for every call. */
const writesAmong = memoizeNode((references: Node[]) =>
  references.filter((it) => changeAt(it, undefined)),
);

/** Weighing this many writes costs about as much as a step. */
const WRITES_PER_STEP = 2;

export function changesAt(references: Node[], env: Env, binding?: Node): Change[] {
  const writes = writesAmong(references);
  if (writes[0]) spend(writes[0], writes.length / WRITES_PER_STEP);
  return writes
    .flatMap((it) => copiedWith(it, env) ?? changeAt(it, env, binding) ?? [])
    .sort((a, b) => a.at.start - b.at.start);
}

function withItems(first: List, edits: Change[]): List {
  const added = edits.flatMap(({ items, isSure }) => (items ? { ...items(), isSure } : []));
  if (!added.length) return first;
  const parts = [{ ...first, isSure: true }, ...added];
  const loose = parts.flatMap((it) => (it.isSure ? (it.rest ?? []) : () => elementsOf([it])));
  return {
    ...first,
    items: parts.flatMap((it) => (it.isSure ? it.items : [])),
    rest: loose.length ? () => loose.flatMap((get) => get()) : undefined,
    isShuffled: loose.length > 0 || parts.some((it) => it.isShuffled),
  };
}

function edited(value: Value, edits: Change[]): Value {
  const copy = value.kind !== 'object' && edits.find((it) => it.isCopy);
  if (copy) return edited(object(copy.at, [{ spread: () => [value] }]), edits);
  if (value.kind === 'list') return withItems(value, edits);
  const layers = edits.flatMap((it) => it.layer?.(!!it.isSure) ?? []);
  const mayChange = value.mayChange || edits.some((it) => !it.layer) || undefined;
  if (value.kind === 'object') return { ...value, layers: [...value.layers, ...layers], mayChange };
  if (value.kind !== 'unknown' || value.isFalsy) return value;
  // The edits of something unknown show in its type.
  const editType = (type: Value): Value => {
    if (type.kind !== 'unknown') return edited(type, edits);
    const isObject = layers.length > 0 && (type.type ?? 'object') === 'object';
    return isObject ? edited(object(type.at, [{ spread: () => [type] }]), edits) : type;
  };
  return { ...value, declared: once(() => asTyped([value]).map(editType)) };
}

/** All that something may hold, given its first value and the changes that may have been made. */
export function afterChanges(initial: Values, changes: Change[]): Values {
  const assignments = changes.filter((it) => it.value);
  // A first value that is replaced later is often a placeholder, which is never sent.
  const values = [
    ...(assignments.length ? changeable(initial) : initial),
    ...assignments.flatMap((it) => it.value!()),
  ];
  // An edit may have been made to a value that was replaced afterwards.
  const lastStart = assignments.at(-1)?.at.start ?? -1;
  const edits = changes
    .filter((it) => !it.value)
    .map((it) => ({ ...it, isSure: it.isSure && it.at.start > lastStart }));
  return edits.length ? values.map((it) => edited(it, edits)) : values;
}

/** Whether a change has been made by the time of a read; undefined if it may have. */
function hasRun({ at, layer }: Change, read: Node, env: Env): boolean | undefined {
  const guards = guardsBefore(at, read);
  if (!guards) return undefined;
  return arePassed(guards, env) ?? ((env && layer && isKept(guards, env)) || undefined);
}

const isOverwrite = ({ at, value }: Change): boolean =>
  !!value && at.type === 'AssignmentExpression' && /^\+?=$/.test(at.operator);

/** A variable's values where it is read, with the changes that may have come before. */
export function withChanges(binding: Binding, read: Node, env: Env, initial: Lazy): Values {
  const compiled = !enclosing(binding, isFunction) && compiledEnum(sourceOf(binding), binding.name);
  if (compiled) return compiled;
  const reader = enclosing(read, isFunction);
  const isLoop = (it: Node): it is Node => /^(For|While|DoWhile)/.test(it.type);
  const loop = enclosing(read, isLoop);
  const changes = changesAt(referencesTo(binding), env, binding)
    .filter(({ at }) => {
      if (contains(at, read)) return false;
      const mayRunLater = enclosing(at, isFunction) !== reader || (!!loop && contains(loop, at));
      return at.start < read.start || mayRunLater;
    })
    .flatMap((it) => {
      const isSure = hasRun(it, read, env);
      return isSure === false ? [] : { ...it, isSure };
    });
  // An assignment that always comes before the read hides what the variable held until then.
  const last = changes.findLastIndex((it) => it.isSure && isOverwrite(it));
  if (last >= 0) return afterChanges([], changes.slice(last));
  const isReplaced = isAlwaysOneOf(
    changes.filter(isOverwrite).map((it) => it.at),
    read,
  );
  return afterChanges(isReplaced ? [] : initial(), changes);
}
