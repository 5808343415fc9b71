import type { Sighting } from '../events/follow-sink';
import { byPaths } from '../events/reading';
import type { Use } from '../flow/uses';
import { lastName } from '../syntax/names';
import type { CallNode, FunctionNode, Node } from '../syntax/nodes';
import { evaluate } from '../values/evaluate';
import type { Candidate } from './candidates';
import { callsInside } from './context';
import { type Coverage, namesOf } from './coverage';
import { type Signature, signatureOf } from './signature';
import {
  CLEAR,
  EXPLICIT,
  isGeneric,
  isUnlikeName,
  LIKELY,
  scoreName,
  TELLING,
  UNLABELLED,
  wordsOf,
} from './vocabulary';

/** A function that is taken for a sink, and those of its calls that nothing else reads. */
export interface InferredCall {
  signature: Signature;
  uses: Use[];
  sightings: Sighting[];
}

/** What the name, the context, the signature and the number of names must add up to. */
const ENOUGH = 4;
/** The most that the signature and the number of names can add. */
const MAX_FROM_CALLS = 2;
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
function knownNames({ uses, definition }: Candidate, coverage: Coverage): Set<string> {
  const own = callsUnder(definition).filter((it) => coverage.isSite(it));
  const sites = [...uses.map((it) => it.site), ...own];
  return new Set(sites.flatMap((it) => [...coverage.namesThrough(it)]));
}

function isConvincing(
  candidate: Candidate,
  signature: Signature,
  names: string[],
  coverage: Coverage,
): boolean {
  const { words, name, context } = candidate;
  const { weight, hasData } = signature;
  if (names.filter(isUnlikeName).length * 3 > names.length) return false;
  const isLabelled =
    isGeneric(words) || name === TELLING
      ? weight >= UNLABELLED
      : weight >= (name ? LIKELY : EXPLICIT);
  if (!isLabelled && (names.length < (isGeneric(words) ? SEVERAL : MANY) || weight < 1))
    return false;

  const isShaped = weight === EXPLICIT || (weight > 1 && hasData);
  const variety = names.length >= MANY && !isShaped ? 2 : Number(names.length >= SEVERAL);
  const isMinor =
    context < CLEAR &&
    names.length < coverage.names.size * MINOR &&
    !names.some((it) => coverage.names.has(it));
  return name + context + Number(isShaped) + variety - Number(isMinor) >= ENOUGH;
}

function judge(candidate: Candidate, coverage: Coverage): InferredCall | undefined {
  const { uses, words, name, context } = candidate;
  if (name + context + MAX_FROM_CALLS < ENOUGH) return undefined;
  const isSender = name === TELLING && isGeneric(words);
  const unread = uses.filter((it) => !coverage.isRead(it));
  if (!unread.length && !isSender) return undefined;
  const signature = signatureOf(candidate, coverage);
  if (!signature) return undefined;

  const all = coverage.tryOut(uses, byPaths(signature.name, signature.data));
  const names = [...namesOf(all)];
  if (!isConvincing(candidate, signature, names, coverage)) return undefined;

  const known = knownNames(candidate, coverage);
  if (
    known.size &&
    names.filter((it) => known.has(it)).length * 2 < Math.min(known.size, names.length)
  ) {
    // What this function is given reaches the vendor as data, or in another form. It is the name all
    // the same where a few names, such as `interaction`, stand for all that people call events.
    const isEnvelope =
      isSender && signature.weight >= LIKELY && names.length >= Math.max(MANY, known.size * 2);
    return isEnvelope ? { signature, uses, sightings: all } : undefined;
  }
  const sightings = all.filter(
    (it) => !coverage.isRead(it.route.sink.use) && !coverage.isSite(it.at),
  );
  return sightings.length ? { signature, uses: unread, sightings } : undefined;
}

/** The candidates that are sinks. Inner functions go first, so that the outer are their wrappers. */
export function inferCalls(candidates: Candidate[], coverage: Coverage): InferredCall[] {
  const bySite = new Map<Node, Candidate>(
    candidates.flatMap((candidate) => candidate.uses.map((it) => [it.site, candidate] as const)),
  );
  const promise = (it: Candidate): number => (it.name + it.context) * Math.log2(1 + it.uses.length);
  const seen = new Set<Candidate>();
  const inferred: InferredCall[] = [];
  function visit(candidate: Candidate | undefined): void {
    if (!candidate || seen.has(candidate)) return;
    seen.add(candidate);
    const { definition } = candidate;
    for (const call of definition ? callsInside(definition) : []) visit(bySite.get(call));
    const found = judge(candidate, coverage);
    if (!found) return;
    coverage.add(found.uses, found.sightings);
    inferred.push(found);
  }
  for (const it of candidates.toSorted((a, b) => promise(b) - promise(a))) visit(it);
  return inferred;
}
