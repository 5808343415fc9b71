// Events that are put together before they are sent: `track(createEvent(name).with(data).build())`.
import { lastName } from '../syntax/names';
import { type CallNode, type Node, outermost } from '../syntax/nodes';
import { scoreCall } from './context';
import { LIKELY, weighLabel } from './labels';
import { CLEAR, isGeneric, scoreContext, scoreName, TELLING, wordsOf } from './vocabulary';

/** A function that makes an event, or gives one its name: `createEvent`, `EventBuilder`, `setName`. */
function isEventMaker(words: string): boolean {
  const thing = words.replace(/^(create|make|build|new|set|with) | builder$/g, '');
  return weighLabel(thing) >= LIKELY && isGeneric(thing.replace(/\b(name|type)$/, 'event'));
}

/** The call of a method on a call's result. */
function nextInChain(call: Node): CallNode | undefined {
  const access = outermost(call).parent!;
  const next = access.type === 'MemberExpression' && outermost(access).parent!;
  return next && next.type === 'CallExpression' && next.callee === outermost(access)
    ? next
    : undefined;
}

/** The call that a chain is handed to, or else the one that ends it. */
export function consumerOf(call: Node): CallNode | undefined {
  const next = nextInChain(call);
  if (next) return consumerOf(next) ?? next;
  const holder = outermost(call).parent!;
  return holder.type === 'CallExpression' && holder.callee !== outermost(call) ? holder : undefined;
}

/** Whether a call makes an action for a store: `dispatch(logAction(…))`. */
export function isDispatched(call: Node): boolean {
  const consumer = consumerOf(call);
  return !!consumer && /^(dispatch|put)$/.test(lastName(consumer.callee));
}

/** Whether a call names an event that a sender then sends. */
export function isBuilder(call: CallNode, words: string): boolean {
  // Redux's way: analytics code makes an action, and anything may dispatch it.
  if (/^(make|create|build)( event)?$/.test(words) && scoreCall(call) === CLEAR) return true;
  const sender = isEventMaker(words) && consumerOf(call);
  const name = sender && scoreName(wordsOf(lastName(sender.callee)));
  return !!name && name + Math.max(scoreCall(sender), scoreContext(words)) >= TELLING;
}
