// Events that go out through a general channel: `postMessage({ type: 'analytics', event })`.
import { basename } from 'node:path';
import { type Topic, topicsOf } from '../events/topics';
import type { CallNode } from '../syntax/nodes';
import { sourceOf } from '../syntax/source';
import { declarationOf } from './context';
import { CLEAR, isCarrier, isGeneric, scoreContext, wordsOf } from './vocabulary';

/** The last part of an address or a path, and the last two. */
function endsOf(text: string): string[] {
  const parts = text.split('?')[0]!.split(/[/.:]/).map(wordsOf).filter(Boolean);
  return [1, 2].map((count) =>
    parts
      .slice(-count)
      .join(' ')
      .replace(/ (url|endpoint)$/, ''),
  );
}

/** A script tag's global that takes a command, as in `hj('event', name)`. */
function isCommand({ callee }: CallNode, receiver: string): boolean {
  return receiver === 'window' || (!receiver && !declarationOf(callee));
}

function scoreTopic({ text }: Topic, call: CallNode, isGlobal: boolean): number {
  const [last = '', lastTwo = ''] = endsOf(text);
  if ([last, lastTwo].some((it) => isGeneric(it) && scoreContext(it) === CLEAR)) {
    // A global that is given only the word `analytics` may do anything with it.
    return isGlobal && !/\bevents?$/.test(last) ? 0 : CLEAR;
  }
  if (!/^(track|collect|events?|reach goal)$/.test(last)) return 0;
  if (isGlobal) return CLEAR;
  if (!text.includes('/')) return 0;
  if (scoreContext(wordsOf(basename(sourceOf(call).file))) === CLEAR) return CLEAR;
  // Calendars have `/events` too.
  return Number(!last.startsWith('event'));
}

/** The topic by which a call says that it carries an event, and how clearly, by `scoreContext`. */
export function asMessage(
  call: CallNode,
  receiver: string,
  words: string,
): { topic: Topic; context: number } | undefined {
  const isGlobal = !isCarrier(words);
  if (isGlobal && !isCommand(call, receiver)) return undefined;
  return topicsOf(call)
    .filter((it) => words !== 'push' || it.path === '0.0')
    .map((topic) => ({ topic, context: scoreTopic(topic, call, isGlobal) }))
    .find((it) => it.context > 0);
}
