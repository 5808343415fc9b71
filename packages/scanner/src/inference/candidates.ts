import { basename } from 'node:path';
import { append } from '../append';
import { pathsOf } from '../events/configured';
import type { Topic } from '../events/topics';
import { callUse, type Use } from '../flow/uses';
import { memoize } from '../memoize';
import {
  type CallNode,
  enclosing,
  type FunctionNode,
  isFunction,
  type Node,
  outermost,
  walk,
} from '../syntax/nodes';
import { nameOfFunction } from '../syntax/names';
import { type Source, sourceOf } from '../syntax/source';
import { textOf } from '../templates/decorators';
import { asDeclared } from '../values/declared-types';
import { evaluate } from '../values/evaluate';
import type { Values } from '../values/value';
import { isBuilder } from './builders';
import {
  declarationOf,
  maySend,
  onlyLogs,
  scoreCall,
  scoreDefinition,
  scoreWithOrigin,
} from './context';
import { asMessage } from './messages';
import {
  CLEAR,
  isGeneric,
  isOtherTask,
  isPageView,
  isQueue,
  scoreContext,
  scoreName,
  TELLING,
  wordsOf,
} from './vocabulary';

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
  /** For a function that carries other messages too: what marks these. */
  topic?: Topic;
  /** It only names the event, and later calls add its data and send it. */
  isBuilder?: boolean;
}

/** Whether so much speaks for a function that it is worth tracing who supplies its arguments. */
export const isPromising = ({ name, context }: Candidate): boolean => name + context >= TELLING;

interface Call extends Pick<Candidate, 'words' | 'context' | 'topic' | 'isBuilder'> {
  use: Use;
  /** What it calls. */
  values: Values;
}

/** A carrier or a builder that has shown its purpose is judged as a function of this name. */
const SENDER = 'send usage';

export const pathOf = (use: Use): string => pathsOf(use).at(-1)!;

/** A callee's receiver and name. A ref stands for the function that it holds. */
export function splitPath(use: Use): { receiver: string; name: string } {
  const parts = pathOf(use).split('.');
  const name = parts.splice(parts.at(-1) === 'current' ? -2 : -1).join('.');
  return { receiver: parts.join('.'), name };
}

/** Most names recur, so each is read once. */
const readName = memoize((name: string) => {
  const words = wordsOf(name.replace(/\.current$/, ''));
  return {
    words,
    score: scoreName(words),
    isExcluded: !/^[\w$.]+$/.test(name) || isOtherTask(words),
  };
});

/** Sending gives nothing back, so a call whose result is kept does something else. */
function isResultKept(call: Node): boolean {
  const { type } = outermost(call).parent!;
  if (isStatement(call)) return false;
  return /^(VariableDeclarator|Property|Assignment|Binary|Template|JSX|Spread|New)/.test(type);
}

function callsIn({ root }: Source): CallNode[] {
  const calls: CallNode[] = [];
  walk(root, (node) => {
    const isCall = node.type === 'CallExpression' || node.type === 'NewExpression';
    if (isCall && node.arguments.length) calls.push(node);
  });
  return calls;
}

/** A call that stands alone, as a statement or a handler. A query's result would be used. */
function isStatement(call: Node): boolean {
  const { type } = outermost(call).parent!;
  const isTemplateHandler = type === 'JSXElement' && !!sourceOf(call).template;
  return isTemplateHandler || /^(ExpressionStatement|ArrowFunction|Unary|Logical)/.test(type);
}

/** Whether a call, by its own shape, is of something other than a sender. */
function isRuledOut(call: CallNode, receiver: string, words: string): boolean {
  const [list = '', ...holders] = receiver
    .replace(/^this\./, '')
    .split('.')
    .reverse();
  if (words === 'push' && holders.length && !isQueue(wordsOf(list))) return true;
  // A bare noun is a callback: `providers.forEach((it) => action(it))`.
  if (!receiver && words === 'action') return true;
  // A page's title is no name, though `track('page_view')` is an event like any other.
  const owner = !call.arguments.some(textOf) && enclosing(call, isFunction);
  return !!owner && isPageView(wordsOf(nameOfFunction(owner) ?? ''));
}

/** Leaves out, at little cost, the calls of which nothing that is written speaks of analytics. */
function asSender(call: CallNode, use: Use): Call | undefined {
  if (call.type === 'NewExpression' || isResultKept(call)) return undefined;
  const { receiver, name } = splitPath(use);
  const { words, score, isExcluded } = readName(name);
  if (isExcluded || (!score && !isStatement(call))) return undefined;
  const written = scoreCall(call);
  const isOwnMethod =
    receiver === 'this' && scoreContext(wordsOf(basename(sourceOf(call).file))) > 0;
  if (score + written < 2 && !(score && (isOwnMethod || /\bevent\b/.test(words)))) return undefined;
  if (isRuledOut(call, receiver, words)) return undefined;
  const values = calleeOf(use);
  return { use, words, values, context: scoreWithOrigin(written, values) };
}

/** Takes a call for a message with an event in it, a sender, or a builder, in that order. */
function describe(call: CallNode): Call | undefined {
  const use = callUse(call, call.callee);
  const { receiver, name } = splitPath(use);
  const { words, score } = readName(name);
  const proven = { use, words: SENDER, values: [] };
  const message = score < TELLING && asMessage(call, receiver, words);
  if (message) return { ...proven, ...message };
  const sender = asSender(call, use);
  if (sender && isGeneric(words) && score + sender.context >= TELLING) return sender;
  return isBuilder(call, words) ? { ...proven, context: CLEAR, isBuilder: true } : sender;
}

const calleeOf = (use: Use): Values => asDeclared(evaluate(use.callee, undefined));

/** The function or the third party's export that is called, where that can be traced. */
export function originOf(use: Use, values = calleeOf(use)): Node | string | undefined {
  const external = values.find((it) => it.kind === 'external');
  return (
    values.find((it) => it.kind === 'function')?.at ??
    (external && `${external.from} ${external.path}`)
  );
}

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

function toCandidate(calls: Call[]): Candidate {
  const { words, values, use, topic, isBuilder } = calls[0]!;
  const definition = values.find((it) => it.kind === 'function')?.at;
  // With no receiver, `track` is no method of a player or a parcel.
  const name = pathOf(use) === 'track' ? TELLING : scoreName(words);
  // The median, so that one file's imports do not speak for a function that all files use.
  const scores = calls.map((it) => it.context);
  const around = scores.sort((a, b) => a - b)[scores.length >> 1]!;
  const inside = definition && around < CLEAR ? scoreDefinition(definition) : 0;
  // A `logEvent` that sends nothing keeps a log, but such a `trackEvent` is a stub.
  const isLog =
    !!definition &&
    /^log\b/.test(words) &&
    (onlyLogs(definition) || (around + inside <= 0 && !maySend(definition)));
  return {
    words,
    uses: calls.map((it) => it.use),
    definition,
    topic,
    isBuilder,
    name,
    context: isLog ? -CLEAR : Math.min(CLEAR, around + inside),
  };
}

/** The functions that could be senders, each with its calls. */
export function findCandidates(sources: Source[]): Candidate[] {
  const byName = memoize<string, Map<Node | string, Call[]>>(() => new Map());
  const calls = sources.flatMap(callsIn).flatMap((it) => describe(it) ?? []);
  for (const call of calls) append(byName(call.words), identityOf(call), call);
  const names = new Set(calls.map((it) => it.words));
  return [...names].flatMap((words) => [...byName(words).values()].map(toCandidate));
}
