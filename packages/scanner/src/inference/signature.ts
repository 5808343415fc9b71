import { hasKeys, pick } from '../events/reading';
import type { Use } from '../flow/uses';
import { dottedPath } from '../syntax/names';
import type { CallNode, FunctionNode, Node } from '../syntax/nodes';
import { asDeclared } from '../values/declared-types';
import { keysOf } from '../values/properties';
import { isAbsent, isWaiting, type List, type Values } from '../values/value';
import { type Candidate, isPromising } from './candidates';
import type { Coverage } from './coverage';
import {
  EXPLICIT,
  isDataLabel,
  isMessageKind,
  LIKELY,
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

/** A place for a value: an argument, or one of its keys. */
interface Slot {
  path: string;
  index: number;
  key?: string;
}

/** Some of a function's calls. */
interface Sample {
  calls: { use: Use; args: List }[];
  definition?: FunctionNode;
  /** A parameter is followed to its callers, which costs much. */
  isFollowed: boolean;
}

/** More calls than this tell no more about a signature. */
const MAX_SAMPLE = 80;
const MAX_ARGUMENTS = 4;
/** How many of them are followed to a wrapper's callers, for each slot. */
const MAX_FOLLOWED = 5;
/** Each argument is this much less likely to have the name than the one before. */
const DECAY = 0.7;
/** The keys of an object that follows a name are most often that event's data. */
const AFTER_NAME = 0.3;
/** A lookup table in one call says less than as many calls would. */
const MAX_NAMES_PER_CALL = 3;

const textsIn = (values: Values): string[] =>
  values.flatMap((it) => (it.kind === 'literal' && typeof it.value === 'string' && it.value) || []);

const isObject = (values: Values): boolean => asDeclared(values).some(hasKeys);

const valuesAt = ({ calls }: Sample, path: string): Values[] =>
  calls.map((it) => pick(it.args, path));

function slotsOf(sample: Sample): Slot[] {
  const count = Math.min(
    MAX_ARGUMENTS,
    Math.max(...sample.calls.map((it) => it.args.items.length)),
  );
  return Array.from({ length: count }, (_, index): Slot[] => {
    const values = valuesAt(sample, `${index}`).flat();
    const keys = [...keysOf(values, asDeclared).places.keys()].filter((it) => /^[\w$]+$/.test(it));
    return [
      { path: `${index}`, index },
      ...keys.map((key) => ({ path: `${index}.${key}`, index, key })),
    ];
  }).flat();
}

function parameterName({ definition }: Sample, index: number): string | undefined {
  const parameter: Node | undefined = definition?.params[index];
  const target = parameter?.type === 'AssignmentPattern' ? parameter.left : parameter;
  return target?.type === 'Identifier' ? wordsOf(target.name) : undefined;
}

/** Whether most calls write an argument with such words: `eventName`, or `Events` in `Events.Paid`. */
function isWritten({ calls }: Sample, index: number, test: (words: string) => boolean): boolean {
  const written = calls.filter(({ use }) => {
    const argument = (use.site as CallNode).arguments[index];
    const path = argument && argument.type !== 'Literal' ? dottedPath(argument) : '';
    return test(wordsOf(path.replace(/\.[A-Z]\w*$/, '')));
  });
  return written.length * 2 > calls.length;
}

function weigh({ index, key }: Slot, sample: Sample): number {
  if (key) return weighLabel(wordsOf(key));
  if (isWritten(sample, index, (it) => /\bevents?( (names?|types?))?$/.test(it))) return EXPLICIT;
  const parameter = parameterName(sample, index);
  return parameter ? weighLabel(parameter, index ? 1 : UNLABELLED) : UNLABELLED;
}

/** The name is where most calls give a text, and where those texts differ most. */
function rate({ path }: Slot, weight: number, sample: Sample, coverage: Coverage): number {
  let followed = 0;
  const given = sample.calls
    .map(({ use, args }) => {
      const values = pick(args, path);
      const isFollowed =
        sample.isFollowed &&
        weight >= UNLABELLED &&
        values.some(isWaiting) &&
        followed++ < MAX_FOLLOWED;
      const names = isFollowed
        ? coverage.tryOut([use], path).map((it) => it.name)
        : textsIn(values).slice(0, MAX_NAMES_PER_CALL);
      return names.filter((it) => !isMessageKind(it));
    })
    .filter((it) => it.length);
  return (new Set(given.flat()).size * given.length) / sample.calls.length;
}

function dataOf(
  { index, key }: Slot,
  sample: Sample,
  slots: Slot[],
): Pick<Signature, 'data' | 'hasData'> {
  const holdsData = (slot: Slot): boolean => {
    const values = valuesAt(sample, slot.path);
    if (slot.key) return isDataLabel(wordsOf(slot.key)) && values.some(isObject);
    if (values.some((it) => textsIn(it).length)) return false;
    const isLabelled =
      isDataLabel(parameterName(sample, slot.index) ?? '') ||
      isWritten(sample, slot.index, isDataLabel);
    return isLabelled || values.some(isObject);
  };
  const beside = slots.filter((it) => key && it.key && it.index === index);
  const after = slots.filter((it) => !it.key && it.index > index);
  const found = (key ? beside : after).find(holdsData);
  if (found) return { data: found.path, hasData: true };
  if (key) return { data: `${index}`, hasData: false };
  // No call has data yet, but the next one may.
  const next = parameterName(sample, index + 1);
  const isFree =
    valuesAt(sample, `${index + 1}`)
      .flat()
      .every(isAbsent) &&
    (!next || isDataLabel(next));
  return { data: isFree ? `${index + 1}` : undefined, hasData: false };
}

/** Tells from a function's calls which argument or key is the event's name. */
export function signatureOf(candidate: Candidate, coverage: Coverage): Signature | undefined {
  const { uses, definition } = candidate;
  const step = Math.ceil(uses.length / MAX_SAMPLE);
  const calls = uses
    .filter((_, at) => at % step === 0)
    .map((use) => ({ use, args: use.args(undefined) }));
  const sample = { calls, definition, isFollowed: isPromising(candidate) };
  const slots = slotsOf(sample);
  let best: { slot: Slot; weight: number; score: number } | undefined;
  for (const slot of slots) {
    const weight = weigh(slot, sample);
    const isAfterName =
      !!best && best.weight >= UNLABELLED && !!slot.key && best.slot.index < slot.index;
    const least = isAfterName ? EXPLICIT : slot.key && slot.index ? LIKELY : 0;
    if (weight < least) continue;
    const odds = weight * DECAY ** slot.index * (isAfterName ? AFTER_NAME : 1);
    const score = rate(slot, weight, sample, coverage) * odds;
    if (score > (best?.score ?? 0)) best = { slot, weight, score };
  }
  return best && { name: best.slot.path, weight: best.weight, ...dataOf(best.slot, sample, slots) };
}

/** The names that are written at the calls themselves. */
export function writtenNames(uses: Use[], { name }: Signature): string[] {
  return [...new Set(uses.flatMap((it) => textsIn(pick(it.args(undefined), name))))];
}
