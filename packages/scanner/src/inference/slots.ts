// The places where a function's calls could have a name or data.
import { hasKeys, pick } from '../events/reading';
import type { Use } from '../flow/uses';
import { dottedPath } from '../syntax/names';
import type { CallNode, FunctionNode, Node } from '../syntax/nodes';
import { optionOf } from '../templates/decorators';
import { asDeclared } from '../values/declared-types';
import { itemAt, keysOf } from '../values/properties';
import type { List, Values } from '../values/value';
import { CLEAR, scoreContext, wordsOf } from './vocabulary';

/** A place for a value: an argument, or a key in it. */
export interface Slot {
  path: string;
  index: number;
  keys: string[];
}

/** Some of a function's calls. */
export interface Sample {
  calls: { use: Use; args: List }[];
  definition?: FunctionNode;
  hasTopic: boolean;
  /** From this weight up, a slot's parameter is followed to its callers, which costs much. */
  followedWeight: number;
}

export const MAX_ARGUMENTS = 4;

/** Tried where only a wrapper's callers, or a class, show an object's keys. */
const USUAL_KEYS = ['event', 'name', 'eventName', 'action', 'type'];

export const isObject = (values: Values): boolean => asDeclared(values).some(hasKeys);

export const speaksOfAnalytics = (path: string): boolean => scoreContext(wordsOf(path)) === CLEAR;

export const valuesAt = ({ calls }: Sample, path: string): Values[] =>
  calls.map((it) => pick(it.args, path));

export function slotsIn(sample: Sample, { path, index, keys }: Slot): Slot[] {
  const values = valuesAt(sample, path).flat();
  // A list that comes first stands for the arguments, unless it is a batch. Any other is data.
  const isFirst = !keys.length && (sample.hasTopic || !index);
  const isList =
    isFirst &&
    values.some((it) => it.kind === 'list' && it.items.length > 1 && !isObject(itemAt(it, 0)));
  const written = isList ? ['0', '1', '2'] : [...keysOf(values, asDeclared).places.keys()];
  const isHidden = speaksOfAnalytics(path) || values.some((it) => it.kind === 'instance');
  const inner = written.length || !isHidden ? written : USUAL_KEYS;
  return inner
    .filter((key) => /^[\w$]+$/.test(key))
    .map((key) => ({ path: `${path}.${key}`, index, keys: [...keys, key] }));
}

/** Each argument, followed by its keys. */
export function outerSlots(sample: Sample): Slot[] {
  const count = Math.max(...sample.calls.map((it) => it.args.items.length));
  return Array.from({ length: Math.min(MAX_ARGUMENTS, count) }, (_, index) => {
    const slot = { path: `${index}`, index, keys: [] };
    return [slot, ...slotsIn(sample, slot)];
  }).flat();
}

export function parameterName({ definition }: Sample, index: number): string | undefined {
  const parameter: Node | undefined = definition?.params[index];
  const target = parameter?.type === 'AssignmentPattern' ? parameter.left : parameter;
  return target?.type === 'Identifier' ? wordsOf(target.name) : undefined;
}

/** The words that most calls write in a slot: `eventName`, or `Events` in `Events.Paid`. */
export function writtenName({ calls }: Sample, index: number, keys: string[] = []): string {
  const names = calls.map(({ use }) => {
    const { callee, arguments: args } = use.site as CallNode;
    // In `call(fn, …)` and `fn.bind(self, …)`, the function's own arguments come one later.
    const argument = args[index + Number(callee !== use.callee)];
    const node = keys.reduce<Node | undefined>(optionOf, argument);
    const isPath = node?.type === 'Identifier' || node?.type === 'MemberExpression';
    return isPath ? wordsOf(dottedPath(node).replace(/\.[A-Z]\w*$/, '')) : '';
  });
  return names.toSorted().find((it, at, all) => it === all[at + (all.length >> 1)]) ?? '';
}
