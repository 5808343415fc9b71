import { once } from '../memoize';
import { contains, enclosing, isFunction, type Node } from '../syntax/nodes';
import { guardsBefore, isAlwaysOneOf } from '../syntax/order';
import { type Binding, referencesTo } from '../syntax/scopes';
import { arePassed, isKept } from './conditions';
import { asTyped } from './declared-types';
import { type Change, changesAt } from './find-changes';
import { joined } from './lists';
import { compiledEnum } from './literals';
import {
  changeable,
  type Env,
  type Lazy,
  type List,
  object,
  type Value,
  type Values,
} from './value';

function withItems(first: List, edits: Change[]): List {
  const added = edits.flatMap(({ items, isSure }) => (items ? { ...items(), isSure } : []));
  // `fill(list)` or `list[at] = item` may be all that fills it.
  if (!added.length) return first.items.length ? first : { ...first, mayChange: true };
  return { ...first, ...joined([{ ...first, isSure: true }, ...added]) };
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
  const compiled = compiledEnum(binding);
  if (compiled) return compiled;
  const all = changesAt(referencesTo(binding), env, binding);
  if (!all.length) return initial();
  const reader = enclosing(read, isFunction);
  const isLoop = (it: Node): it is Node => /^(For|While|DoWhile)/.test(it.type);
  const loop = enclosing(read, isLoop);
  const changes = all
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
