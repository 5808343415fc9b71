import { pathsOf } from '../events/configured';
import { callUse, type Use } from '../flow/uses';
import {
  type CallNode,
  enclosing,
  type FunctionNode,
  isFunction,
  type Node,
  outermost,
  walk,
} from '../syntax/nodes';
import type { Source } from '../syntax/source';
import { asDeclared } from '../values/declared-types';
import { evaluate } from '../values/evaluate';
import type { Values } from '../values/value';
import { declarationOf, scoreCall, scoreDefinition, takesFromCatalogue } from './context';
import { CLEAR, isOtherTask, scoreContext, scoreName, TELLING, wordsOf } from './vocabulary';

/** The calls of one function, which may be a sink. */
export interface Candidate {
  /** Its name, as words. */
  words: string;
  uses: Use[];
  /** The function, where it is the app's own and could be followed. */
  definition?: FunctionNode;
  /** What its name says, by `scoreName`. */
  name: number;
  /** What all else says, by `scoreContext`. */
  context: number;
}

interface Call {
  use: Use;
  words: string;
  values: Values;
}

export const pathOf = (use: Use): string => pathsOf(use).at(-1)!;

/** A callee's receiver and name. A ref stands for the function that it holds. */
export function splitPath(use: Use): { receiver: string; name: string } {
  const [, receiver = '', name = ''] = /^(?:(.*?)\.)??([^.]*(?:\.current)?)$/.exec(pathOf(use))!;
  return { receiver, name };
}

/** Sending gives nothing back, so a call whose result is kept does something else. */
function isResultKept(call: Node): boolean {
  const { type } = outermost(call).parent!;
  return /^(VariableDeclarator|Property|Assignment|Binary|Template|JSX|Spread|New)/.test(type);
}

function callsIn({ root }: Source): CallNode[] {
  const calls: CallNode[] = [];
  walk(root, (node) => {
    if (node.type === 'CallExpression' && node.arguments.length && !isResultKept(node))
      calls.push(node);
  });
  return calls;
}

/** Leaves out, at little cost, the calls of which nothing that is written speaks of analytics. */
function describe(call: CallNode): Call | undefined {
  const use = callUse(call, call.callee);
  const { receiver, name } = splitPath(use);
  const words = wordsOf(name.replace(/\.current$/, ''));
  if (!/^[\w$.]+$/.test(name) || isOtherTask(words)) return undefined;
  const isSpokenOf = (): boolean =>
    scoreContext(wordsOf(receiver.split('.').at(-1)!)) === CLEAR || takesFromCatalogue(call);
  if (!scoreName(words) && !isSpokenOf()) return undefined;
  return { use, words, values: asDeclared(evaluate(use.callee, undefined)) };
}

/** What calls of one function have in common, and calls of its namesakes lack. */
function identityOf({ use, values }: Call): Node | string {
  const own = values.find((it) => it.kind === 'function');
  if (own) return own.at;
  const external = values.find((it) => it.kind === 'external');
  if (external) return `${external.from} ${external.path}`;
  const declaration = declarationOf(use.callee);
  const isModuleVariable =
    declaration?.parent?.type === 'VariableDeclarator' && !enclosing(declaration, isFunction);
  return isModuleVariable ? declaration : pathOf(use).split('.').slice(-2).join('.');
}

function toCandidate(calls: Call[]): Candidate {
  const { words, values, use } = calls[0]!;
  const definition = values.find((it) => it.kind === 'function')?.at;
  // The median, so that one file's imports do not speak for a function that all files use.
  const scores = calls.map((it) => scoreCall(it.use.site as CallNode, it.values));
  const around = scores.sort((a, b) => a - b)[scores.length >> 1]!;
  const inside = definition && around < CLEAR ? scoreDefinition(definition) : 0;
  // With no receiver, `track` is no method of a player or a parcel.
  const name = pathOf(use) === 'track' ? TELLING : scoreName(words);
  return {
    words,
    uses: calls.map((it) => it.use),
    definition,
    name,
    context: Math.min(CLEAR, around + inside),
  };
}

/** The functions that could be senders, each with its calls. */
export function findCandidates(sources: Source[]): Candidate[] {
  const byName = new Map<string, Map<Node | string, Call[]>>();
  for (const call of sources.flatMap(callsIn).flatMap((it) => describe(it) ?? [])) {
    const namesakes = byName.get(call.words) ?? new Map<Node | string, Call[]>();
    const identity = identityOf(call);
    if (!namesakes.get(identity)?.push(call)) namesakes.set(identity, [call]);
    byName.set(call.words, namesakes);
  }
  return [...byName.values()].flatMap((it) => [...it.values()].map(toCandidate));
}
