// The calls that may send an event, judged one at a time and at little cost.
import { basename } from 'node:path';
import { pathsOf } from '../events/configured';
import type { Topic } from '../events/topics';
import { useAt } from '../flow/hand-overs';
import type { Use } from '../flow/uses';
import { memoize } from '../memoize';
import { nameOfFunction } from '../syntax/names';
import { type CallNode, enclosing, isFunction, type Node, outermost, walk } from '../syntax/nodes';
import { type Source, sourceOf } from '../syntax/source';
import { textOf } from '../templates/decorators';
import { asDeclared } from '../values/declared-types';
import { evaluate } from '../values/evaluate';
import type { Values } from '../values/value';
import { isBuilder, isDispatched } from './builders';
import { scoreCall, scoreWithOrigin } from './context';
import { asMessage } from './messages';
import {
  CLEAR,
  isGeneric,
  isOtherTask,
  isPageView,
  isQueue,
  isRecord,
  isSetUp,
  scoreContext,
  scoreName,
  TELLING,
  withoutRole,
  wordsOf,
} from './vocabulary';

/** A call that may send an event. */
export interface Call {
  use: Use;
  /** What it calls. */
  values: Values;
  /** The function's name, as words. */
  words: string;
  /** What all but that name says, by `scoreContext`. */
  context: number;
  /** For a function that carries other messages too: what marks these. */
  topic?: Topic;
  /** It only names the event, and later calls add its data and send it. */
  isBuilder?: boolean;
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
  const words = withoutRole(wordsOf(name.replace(/\.current$/, '')));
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
  // `app.event('mention', handler)` listens.
  if (words === 'event' && call.arguments.some(isFunction)) return true;
  // A page's title is no name, though `track('page_view')` is an event like any other.
  const owner = !call.arguments.some(textOf) && enclosing(call, isFunction);
  return !!owner && isPageView(wordsOf(nameOfFunction(owner) ?? ''));
}

/** Leaves out, at little cost, the calls of which nothing that is written speaks of analytics. */
function asSender(call: CallNode, use: Use, receiver: string, name: string): Call | undefined {
  const { words, score, isExcluded } = readName(name);
  if (isExcluded || (!score && !isStatement(call))) return undefined;
  // What a sender gives back is a promise, a handler or an action. Only its name can tell that.
  const isNew = call.type === 'NewExpression';
  const isTelling =
    score === TELLING && isGeneric(words) && !isSetUp(isNew ? `new ${words}` : words);
  if ((isNew || isResultKept(call)) && !isTelling) return undefined;
  const written = scoreCall(call, use.callee) || Number(isRecord(words) && isDispatched(call));
  const isOwn =
    /^(this)?$/.test(receiver) && scoreContext(wordsOf(basename(sourceOf(call).file))) > 0;
  if (score + written < 2 && !(score && (isOwn || /\bevent\b/.test(words)))) return undefined;
  if (isRuledOut(call, receiver, words)) return undefined;
  const values = calleeOf(use);
  return { use, words, values, context: scoreWithOrigin(written, values) };
}

/** Takes a call for a message with an event in it, a sender, or a builder, in that order. */
function describe(call: CallNode): Call | undefined {
  const use = useAt(call);
  const { receiver, name } = splitPath(use);
  const { words, score } = readName(name);
  const proven = { use, words: SENDER, values: [] };
  const message = score < TELLING && asMessage(call, receiver, words);
  if (message) return { ...proven, ...message };
  const sender = asSender(call, use, receiver, name);
  if (sender && isGeneric(words) && score + sender.context >= TELLING) return sender;
  return isBuilder(call, words) ? { ...proven, context: CLEAR, isBuilder: true } : sender;
}

export const calleeOf = (use: Use): Values => asDeclared(evaluate(use.callee, undefined));

/** The function or the third party's export that is called, where that can be traced. */
export function originOf(use: Use, values = calleeOf(use)): Node | string | undefined {
  const external = values.find((it) => it.kind === 'external');
  return (
    values.find((it) => it.kind === 'function')?.at ??
    (external && `${external.from} ${external.path}`)
  );
}

export const likelyCalls = (sources: Source[]): Call[] =>
  sources.flatMap(callsIn).flatMap((it) => describe(it) ?? []);
