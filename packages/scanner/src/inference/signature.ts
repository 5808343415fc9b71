import { hasKeys, pick } from '../events/reading';
import type { Use } from '../flow/uses';
import { dottedPath } from '../syntax/names';
import type { CallNode, FunctionNode, Node } from '../syntax/nodes';
import { optionOf } from '../templates/decorators';
import { asDeclared } from '../values/declared-types';
import { keysOf } from '../values/properties';
import { isAbsent, isWaiting, type List, type Values } from '../values/value';
import { type Candidate, isPromising } from './candidates';
import type { Coverage } from './coverage';
import {
  CLEAR,
  EXPLICIT,
  isCatalogue,
  isDataKey,
  isDataLabel,
  isMessageKind,
  LIKELY,
  scoreContext,
  UNLABELLED,
  weighLabel,
  wordsOf,
} from './vocabulary';

/** Where a function takes an event's name and its data. */
export interface Signature {
  name: string;
  data?: string;
  /** What the name's key or parameter is called, by `weighLabel`. */
  weight: number;
  /** Some call gives data beside the name, as analytics does and an event bus may not. */
  hasData: boolean;
}

/** A place for a value: an argument, or a key in it. */
interface Slot {
  path: string;
  index: number;
  keys: string[];
}

/** Some of a function's calls. */
interface Sample {
  calls: { use: Use; args: List }[];
  definition?: FunctionNode;
  hasTopic: boolean;
  /** From this weight up, a slot's parameter is followed to its callers, which costs much. */
  followedWeight: number;
}

type Data = Pick<Signature, 'data' | 'hasData'>;

/** A slot, with what its label and its values say for it as the name's. */
interface Choice {
  slot: Slot;
  weight: number;
  score: number;
}

/** More calls than this tell no more about a signature. */
const MAX_SAMPLE = 80;
const MAX_ARGUMENTS = 4;
const MAX_KEYS = 3;
/** How many calls are followed to a wrapper's callers, for each slot. */
const MAX_FOLLOWED = 5;
/** Each argument is this much less likely to have the name than the one before. */
const DECAY = 0.7;
/** The keys of an object that follows a name are most often that event's data. */
const AFTER_NAME = 0.3;
/** A lookup table in one call says less than as many calls would. */
const MAX_NAMES_PER_CALL = 3;

/** Tried where only a wrapper's callers, or a class, show an object's keys. */
const USUAL_KEYS = ['event', 'name', 'eventName', 'action', 'type'];

const textsIn = (values: Values): string[] =>
  values.flatMap((it) => (it.kind === 'literal' && typeof it.value === 'string' && it.value) || []);

const isObject = (values: Values): boolean => asDeclared(values).some(hasKeys);

const speaksOfAnalytics = (path: string): boolean => scoreContext(wordsOf(path)) === CLEAR;

const valuesAt = ({ calls }: Sample, path: string): Values[] =>
  calls.map((it) => pick(it.args, path));

function slotsIn(sample: Sample, { path, index, keys }: Slot): Slot[] {
  const values = valuesAt(sample, path).flat();
  // A list that comes first stands for the arguments. Any other is data.
  const isFirst = !keys.length && (sample.hasTopic || !index);
  const isList = isFirst && values.some((it) => it.kind === 'list' && it.items.length > 1);
  const written = isList ? ['0', '1', '2'] : [...keysOf(values, asDeclared).places.keys()];
  const isHidden = speaksOfAnalytics(path) || values.some((it) => it.kind === 'instance');
  const inner = written.length || !isHidden ? written : USUAL_KEYS;
  return inner
    .filter((key) => /^[\w$]+$/.test(key))
    .map((key) => ({ path: `${path}.${key}`, index, keys: [...keys, key] }));
}

/** Each argument, followed by its keys. */
function outerSlots(sample: Sample): Slot[] {
  const count = Math.max(...sample.calls.map((it) => it.args.items.length));
  return Array.from({ length: Math.min(MAX_ARGUMENTS, count) }, (_, index) => {
    const slot = { path: `${index}`, index, keys: [] };
    return [slot, ...slotsIn(sample, slot)];
  }).flat();
}

function parameterName({ definition }: Sample, index: number): string | undefined {
  const parameter: Node | undefined = definition?.params[index];
  const target = parameter?.type === 'AssignmentPattern' ? parameter.left : parameter;
  return target?.type === 'Identifier' ? wordsOf(target.name) : undefined;
}

/** The words that most calls write in a slot: `eventName`, or `Events` in `Events.Paid`. */
function writtenName({ calls }: Sample, index: number, keys: string[] = []): string {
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

function weigh({ index, keys }: Slot, sample: Sample): number {
  const written = writtenName(sample, index, keys);
  const key = keys.at(-1);
  if (key) {
    // `event.name` says more than `name`, and a list's item has no label.
    const isEvents =
      isCatalogue(written) || weighLabel(wordsOf(keys.slice(-2).join(' '))) === EXPLICIT;
    const weight = weighLabel(wordsOf(key), /^\d$/.test(key) ? UNLABELLED : 1);
    return isEvents && weight >= UNLABELLED ? EXPLICIT : weight;
  }
  if (/\bevents?( (names?|types?))?$/.test(written)) return EXPLICIT;
  const parameter = parameterName(sample, index);
  return parameter
    ? weighLabel(parameter, index ? 1 : UNLABELLED)
    : weighLabel(written, UNLABELLED);
}

/** The name is where most calls give a text, and where those texts differ most. */
function rate({ path }: Slot, weight: number, sample: Sample, coverage: Coverage): number {
  let followed = 0;
  const given = sample.calls
    .map(({ use, args }) => {
      const values = pick(args, path);
      const isFollowed =
        weight >= sample.followedWeight && values.some(isWaiting) && followed++ < MAX_FOLLOWED;
      const sites = isFollowed ? coverage.sample(use, path) : [textsIn(values)];
      return sites
        .flatMap((names) => names.slice(0, MAX_NAMES_PER_CALL))
        .filter((it) => !isMessageKind(it));
    })
    .filter((it) => it.length);
  return (new Set(given.flat()).size * given.length) / sample.calls.length;
}

/** The data that is beside a key, or else is the rest of that key's object. */
function dataBeside({ path, index, keys }: Slot, sample: Sample): Data {
  const holder = { path: path.replace(/\.[^.]+$/, ''), index, keys: keys.slice(0, -1) };
  const found = slotsIn(sample, holder).find(
    (it) =>
      isDataKey(wordsOf(it.keys.at(-1)!)) &&
      valuesAt(sample, it.path).some((one) => isObject(one) || one.some(isWaiting)),
  );
  if (found) return { data: found.path, hasData: true };
  if (/^\d$/.test(keys.at(-1)!)) {
    const next = `${holder.path}.${Number(keys.at(-1)) + 1}`;
    return valuesAt(sample, next).some(isObject)
      ? { data: next, hasData: true }
      : { hasData: false };
  }
  return {
    data: valuesAt(sample, holder.path).some(isObject) ? holder.path : undefined,
    hasData: false,
  };
}

/** The data that follows an argument. */
function dataAfter({ index }: Slot, sample: Sample): Data {
  const holdsData = (at: number): boolean => {
    const values = valuesAt(sample, `${at}`);
    const objects = values.filter(isObject).length;
    if (values.filter((it) => textsIn(it).length).length * 4 > objects) return false;
    const labels = [parameterName(sample, at), writtenName(sample, at)];
    const isLabelled = labels.some((it) => it && isDataLabel(it));
    return objects > 0 || (isLabelled && !values.flat().every(isAbsent));
  };
  for (let at = index + 1; at < MAX_ARGUMENTS; at++) {
    if (holdsData(at)) return { data: `${at}`, hasData: true };
  }
  // No call has data yet, but the next one may.
  const next = parameterName(sample, index + 1);
  const isFree =
    valuesAt(sample, `${index + 1}`)
      .flat()
      .every(isAbsent) &&
    (!next || isDataLabel(next));
  return { data: isFree ? `${index + 1}` : undefined, hasData: false };
}

/** Beside an `eventName`, an `eventType` or an `actionType` only sorts the events. */
function isKindOfName(slot: Slot, slots: Slot[], sample: Sample): boolean {
  const labelOf = ({ index, keys }: Slot): string =>
    keys.length ? wordsOf(keys.at(-1)!) : (parameterName(sample, index) ?? '');
  const isBeside = (it: Slot): boolean => it.keys.length === slot.keys.length;
  return (
    / type$/.test(labelOf(slot)) && slots.some((it) => isBeside(it) && labelOf(it) === 'event name')
  );
}

function bestOf(slots: Slot[], sample: Sample, coverage: Coverage): Choice | undefined {
  let best: Choice | undefined;
  for (const slot of slots) {
    const { index, keys } = slot;
    const weight = weigh(slot, sample);
    const isAfterName =
      !!best && best.weight >= UNLABELLED && keys.length > 0 && best.slot.index < index;
    const isRemote = keys.length > 0 && index > 0;
    const least = isAfterName ? EXPLICIT : isRemote ? LIKELY : keys.length > 1 ? UNLABELLED : 0;
    if (weight < least || isKindOfName(slot, slots, sample)) continue;
    const odds = weight * DECAY ** index * (isAfterName ? AFTER_NAME : 1);
    const score = rate(slot, weight, sample, coverage) * odds;
    if (score > (best?.score ?? 0)) best = { slot, weight, score };
  }
  return best;
}

/** Tells from a function's calls which argument or key is the event's name. */
export function signatureOf(candidate: Candidate, coverage: Coverage): Signature | undefined {
  const { uses, definition, topic, isBuilder } = candidate;
  const step = Math.ceil(uses.length / MAX_SAMPLE);
  const calls = uses
    .filter((_, at) => at % step === 0)
    .map((use) => ({ use, args: use.args(undefined) }));
  const isSearched = isPromising(candidate);
  const followedWeight = !isSearched ? Infinity : candidate.name > 1 ? UNLABELLED : LIKELY;
  const sample = { calls, definition, hasTopic: !!topic, followedWeight };
  // A message's name comes after its topic, or beside it.
  const first = Number(topic?.path.split('.')[0] ?? 0);
  let slots = outerSlots(sample).filter((it) => it.index >= first && it.path !== topic?.path);
  let best = bestOf(slots, sample, coverage);
  for (let depth = 1; depth < MAX_KEYS && isSearched && best?.weight !== EXPLICIT; depth++) {
    slots = slots.filter((it) => it.keys.length).flatMap((it) => slotsIn(sample, it));
    // What lies deeper than a likely name is its data, unless the keys speak of analytics.
    const isOpen = !best || best.weight < UNLABELLED;
    const rivals = slots.filter((it) => isOpen || speaksOfAnalytics(it.path));
    best = bestOf(rivals, sample, coverage) ?? best;
  }
  if (!best) return undefined;
  const { slot, weight } = best;
  const { data, hasData } = (slot.keys.length ? dataBeside : dataAfter)(slot, sample);
  return { name: slot.path, weight, hasData, data: isBuilder && !hasData ? undefined : data };
}

/** The names that are written at the calls themselves. */
export function writtenNames(uses: Use[], { name }: Signature): string[] {
  return [...new Set(uses.flatMap((it) => textsIn(pick(it.args(undefined), name))))];
}
