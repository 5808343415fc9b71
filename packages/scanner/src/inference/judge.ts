import type { Sighting } from '../events/follow-sink';
import { callersOf } from '../flow/callers';
import type { Use } from '../flow/uses';
import { lastName } from '../syntax/names';
import type { CallNode, FunctionNode } from '../syntax/nodes';
import { evaluate } from '../values/evaluate';
import { type Candidate, isPromising } from './candidates';
import { callsInside } from './context';
import { type Coverage, namesOf } from './coverage';
import { EXPLICIT, isMessageKind, isUnlikeName, LIKELY, UNLABELLED } from './labels';
import { type Signature, signatureOf, writtenNames } from './signature';
import { CLEAR, isGeneric, isSetUp, scoreName, TELLING, wordsOf } from './vocabulary';

/** A function that is taken for a sink. */
export interface InferredCall {
  signature: Signature;
  uses: Use[];
  sightings: Sighting[];
  topic?: string;
}

/** What the name, the context, the signature and the number of names must add up to. */
const ENOUGH = 5;
/** So many distinct names are a sign, and `MANY` are a stronger one. */
const SEVERAL = 3;
const MANY = 8;
/** An app has one way to send events, so a sink with this share of its names needs more to show. */
const MINOR = 0.1;
/** How many calls deep a function is searched for an event of its own. */
const MAX_DEPTH = 2;

/** The calls that running a function may lead to. */
function callsUnder(owner: FunctionNode | undefined, depth = MAX_DEPTH): CallNode[] {
  const calls = owner ? callsInside(owner) : [];
  if (depth === 1) return calls;
  const callees = calls
    .filter((it) => scoreName(wordsOf(lastName(it.callee))))
    .flatMap((it) => evaluate(it.callee, undefined))
    .filter((it) => it.kind === 'function');
  return [...calls, ...callees.flatMap((it) => callsUnder(it.at, depth - 1))];
}

/** The names that a function is already known to send, from its callers or of its own. */
export function knownNames({ uses, definition }: Candidate, coverage: Coverage): Set<string> {
  const own = callsUnder(definition).filter((it) => coverage.isSite(it));
  const sites = [...uses.map((it) => it.site), ...own];
  return new Set(sites.flatMap((it) => [...coverage.namesThrough(it)]));
}

/** Whether a function is plainly analytics, by its name or with what is around it. */
const isClear = ({ name, context }: Candidate): boolean =>
  name === TELLING || name + context > TELLING;

/** A function with an empty body. It stands for the app's analytics only where it has no other. */
const isStub = ({ definition }: Candidate): boolean =>
  definition?.type === 'FunctionDeclaration' && definition.body?.body.length === 0;

/** Whether the place that was found for the name could be one, for a function of this name. */
function isPlausible(
  candidate: Candidate,
  { weight, hasData }: Signature,
  count: number,
  known: number,
): boolean {
  const { words, name, context } = candidate;
  if (isGeneric(words))
    return weight >= UNLABELLED || (weight >= 1 && count >= Math.max(SEVERAL, known) && name > 1);
  // What `trackLogin` is given is data, unless the app has no better way to send events.
  const isOnlyWay =
    count >= known * 2 &&
    (name === TELLING || context > 0) &&
    (hasData ? count >= SEVERAL : (name > 0 || weight > LIKELY) && count >= MANY);
  const isSender = isClear(candidate) && weight > LIKELY && count >= MANY;
  return weight === EXPLICIT || isSender || (weight >= UNLABELLED && isOnlyWay);
}

function isConvincing(
  candidate: Candidate,
  signature: Signature,
  names: string[],
  coverage: Coverage,
): boolean {
  const { words, name, context } = candidate;
  const { weight, hasData } = signature;
  const count = names.length;
  const isMain = count >= coverage.names.size;
  if (names.filter(isUnlikeName).length * 3 > count || names.every(isMessageKind)) return false;
  if (!isPlausible(candidate, signature, count, coverage.names.size)) return false;
  // `addAnalytics` sends if it is given names, and sets up if it is given one key.
  if (count < SEVERAL && isSetUp(words)) return false;
  // A few texts in a later argument are more often a setting than a name.
  if (count < SEVERAL && weight <= LIKELY && !signature.name.startsWith('0')) return false;
  const isMinor =
    count < coverage.names.size * MINOR && !names.some((it) => coverage.names.has(it));
  if (isMinor && count < SEVERAL && !(isClear(candidate) && weight === EXPLICIT)) return false;
  // Beside the app's events, these are measurements.
  if (count < coverage.names.size && /\bmetrics?$/.test(words) && weight < EXPLICIT) return false;

  const isShaped = weight > LIKELY || (weight > 1 && hasData);
  const isMany =
    count >= MANY && isMain && (context > 0 || words === 'event' || (weight > LIKELY && hasData));
  const signs = [isShaped, count >= SEVERAL, isMany, !isMinor || context === CLEAR];
  return name + context + signs.filter(Boolean).length >= ENOUGH;
}

/** Whether a function may send its events as data under a few names, such as `interaction`. */
function mayBeEnvelope({ words, name, uses }: Candidate, known: Set<string>): boolean {
  const isSender = name === TELLING && isGeneric(words) && /\bevent\b/.test(words);
  return isSender && uses.length >= Math.max(MANY, known.size * 2);
}

/** A wrapper's callers have all been followed, even those that were found to send nothing. */
function unreadUses({ uses, definition }: Candidate, coverage: Coverage): Use[] {
  const isWrapper = !!definition && coverage.wrappers.has(definition);
  const followed = new Set(isWrapper ? callersOf(definition).map((it) => it.site) : []);
  return uses.filter((it) => !coverage.isRead(it) && !followed.has(it.site));
}

/** Takes a candidate for a sink, or not. */
export function judge(candidate: Candidate, coverage: Coverage): InferredCall | undefined {
  const { words, uses, name, context } = candidate;
  if (context < 0 || (name + context < 2 && uses.length < MANY)) return undefined;
  if (isStub(candidate) && uses.length < MANY && coverage.names.size) return undefined;
  const unread = unreadUses(candidate, coverage);
  if (!unread.length && uses.length < MANY) return undefined;
  const known = knownNames(candidate, coverage);
  // What a function with an event of its own is given is that event's data.
  const isDedicated =
    known.size > 0 && !isGeneric(words) && !uses.some((it) => coverage.isRead(it));
  if (isDedicated || (!unread.length && !mayBeEnvelope(candidate, known))) return undefined;
  const signature = signatureOf(candidate, coverage);
  if (!signature) return undefined;
  const isSound = (names: string[]): boolean => isConvincing(candidate, signature, names, coverage);
  if (!isPromising(candidate) && !isSound(writtenNames(uses, signature))) return undefined;

  const all = coverage.tryOut(uses, signature.name);
  const names = [...namesOf(all)];
  if (!isSound(names)) return undefined;

  const call = { signature, uses, sightings: all, topic: candidate.topic?.text };
  const shared = names.filter((it) => known.has(it));
  if (shared.length * 2 < Math.min(known.size, names.length)) {
    // What this function is given reaches the vendor as data, or in another form.
    const isEnvelope =
      mayBeEnvelope(candidate, known) &&
      signature.weight >= LIKELY &&
      names.length >= Math.max(MANY, known.size * 2);
    return isEnvelope ? call : undefined;
  }
  const isNew = coverage.tryOut(unread, signature.name).some((it) => !coverage.isSite(it.at));
  return isNew ? call : undefined;
}
