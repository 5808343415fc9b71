import { pick } from '../events/reading';
import type { Use } from '../flow/uses';
import { isWaiting, textsIn } from '../values/value';
import { type Candidate, isPromising } from './candidates';
import type { Coverage } from './coverage';
import { type DataSlot, dataSlotFor } from './data-slot';
import { EXPLICIT, isMessageKind, LIKELY, UNLABELLED, weighLabel } from './labels';
import {
  outerSlots,
  parameterName,
  type Sample,
  type Slot,
  slotsIn,
  speaksOfAnalytics,
  writtenName,
} from './slots';
import { isCatalogue, wordsOf } from './vocabulary';

/** Where a function takes an event's name and its data. */
export interface Signature extends DataSlot {
  name: string;
  /** What the name's key or parameter is called, by `weighLabel`. */
  weight: number;
}

/** A slot, with what its label and its values say for it as the name's. */
interface Choice {
  slot: Slot;
  weight: number;
  score: number;
}

/** More calls than this tell no more about a signature. */
const MAX_SAMPLE = 80;
const MAX_KEYS = 3;
/** How many calls are followed to a wrapper's callers, for each slot. */
const MAX_FOLLOWED = 5;
/** Each argument is this much less likely to have the name than the one before. */
const DECAY = 0.7;
/** The keys of an object that follows a name are most often that event's data. */
const AFTER_NAME = 0.3;
/** A lookup table in one call says less than as many calls would. */
const MAX_NAMES_PER_CALL = 3;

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
  const { data, hasData } = dataSlotFor(slot, sample);
  return { name: slot.path, weight, hasData, data: isBuilder && !hasData ? undefined : data };
}

/** The names that are written at the calls themselves. */
export function writtenNames(uses: Use[], { name }: Signature): string[] {
  return [...new Set(uses.flatMap((it) => textsIn(pick(it.args(undefined), name))))];
}
