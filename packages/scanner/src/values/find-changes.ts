import { memoizeNode, once } from '../memoize';
import { guardsOf } from '../syntax/guards';
import { dottedPath, keyOf, lastName } from '../syntax/names';
import { type Node, type NodeOf, outermost } from '../syntax/nodes';
import { isKept } from './conditions';
import { addedInLoop, loopAround, optionalSpread, withKey } from './entries';
import { evaluate, later } from './evaluate';
import { spend } from './limits';
import { listFrom, objectFrom } from './literals';
import { binaryResult } from './operators';
import { type Env, type Layer, type Lazy, type List, object, unknown, type Values } from './value';
import { patternValue } from './variables';

/** Code that changes a variable or field, or the object in it. */
export interface Change {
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
export const writesAmong = memoizeNode((references: Node[]) =>
  references.filter((it) => changeAt(it, undefined)),
);

/** Weighing this many writes costs about as much as a step. */
const WRITES_PER_STEP = 2;

/** The changes that the code makes at these references, in its order. */
export function changesAt(references: Node[], env: Env, binding?: Node): Change[] {
  const writes = writesAmong(references);
  if (!writes[0]) return [];
  spend(writes[0], writes.length / WRITES_PER_STEP);
  return writes
    .flatMap((it) => copiedWith(it, env) ?? changeAt(it, env, binding) ?? [])
    .sort((a, b) => a.at.start - b.at.start);
}
