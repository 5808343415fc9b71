import type { Use } from '../flow/uses';
import { groupBy } from '../groups';
import { enclosing, type FunctionNode, isFunction, type Node } from '../syntax/nodes';
import type { Source } from '../syntax/source';
import { declarationOf, maySend, onlyLogs, scoreDefinition } from './context';
import { type Call, likelyCalls, originOf, pathOf, splitPath } from './likely-calls';
import { CLEAR, isGeneric, scoreContext, scoreName, TELLING, wordsOf } from './vocabulary';

/** The calls of one function, which may be a sink. */
export interface Candidate extends Omit<Call, 'use' | 'values'> {
  uses: Use[];
  /** The function, where it is the app's own and could be followed. */
  definition?: FunctionNode;
  /** What its name says, by `scoreName`. */
  name: number;
}

/** Whether so much speaks for a function that it is worth tracing who supplies its arguments. */
export const isPromising = ({ name, context }: Candidate): boolean => name + context >= TELLING;

/** What calls of one function have in common, and calls of its namesakes lack. */
function identityOf({ use, values, topic, isBuilder }: Call): Node | string {
  if (topic) return `${splitPath(use).name} ${topic.text}`;
  if (isBuilder) return originOf(use) ?? splitPath(use).name;
  const declaration = declarationOf(use.callee);
  const isModuleVariable =
    declaration?.parent?.type === 'VariableDeclarator' && !enclosing(declaration, isFunction);
  return (
    originOf(use, values) ??
    (isModuleVariable ? declaration : pathOf(use).split('.').slice(-2).join('.'))
  );
}

/** `trackEvent`, and a third party's `track`, are signs of analytics where nothing else is. */
function speaksForItself({ use, words, values }: Call): boolean {
  if (isGeneric(words) && scoreContext(words) === CLEAR) return true;
  const { receiver, name } = splitPath(use);
  // A `shipmentTracker` has said what it tracks.
  const isPlain = !scoreContext(wordsOf(receiver));
  return name === 'track' && isPlain && values.some((it) => it.kind === 'external');
}

function contextOf(calls: Call[], definition?: FunctionNode): number {
  const first = calls[0]!;
  // The median, so that one file's imports do not speak for a function that all files use.
  const scores = calls.map((it) => it.context).sort((a, b) => a - b);
  const around = scores[scores.length >> 1]!;
  const score = around + (definition && around < CLEAR ? scoreDefinition(definition) : 0);
  // A `logEvent` that sends nothing keeps a log, but such a `trackEvent` is a stub.
  const isLog =
    !!definition &&
    /^log\b/.test(first.words) &&
    (onlyLogs(definition) || (score <= 0 && !maySend(definition)));
  return isLog ? -CLEAR : Math.min(CLEAR, score || Number(speaksForItself(first)));
}

function toCandidate(calls: Call[]): Candidate {
  const { use, values, ...first } = calls[0]!;
  const definition = values.find((it) => it.kind === 'function')?.at;
  return {
    ...first,
    uses: calls.map((it) => it.use),
    definition,
    // With no receiver, `track` is no method of a player or a parcel.
    name: pathOf(use) === 'track' ? TELLING : scoreName(first.words),
    context: contextOf(calls, definition),
  };
}

/** The functions that could be senders, each with its calls. */
export function findCandidates(sources: Source[]): Candidate[] {
  const byName = groupBy(likelyCalls(sources), (it) => it.words);
  return [...byName.values()].flatMap((calls) =>
    [...groupBy(calls, identityOf).values()].map(toCandidate),
  );
}
