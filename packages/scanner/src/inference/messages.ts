// Events that go out through a general channel: `postMessage({ type: 'analytics', event })`.
import { basename } from 'node:path';
import { type Topic, topicsOf } from '../events/topics';
import type { CallNode } from '../syntax/nodes';
import { sourceOf } from '../syntax/source';
import { declarationOf } from './context';
import {
  CLEAR,
  isCarrier,
  isGeneric,
  isOtherTask,
  scoreContext,
  scoreName,
  scoreReceiver,
  TELLING,
  wordsOf,
} from './vocabulary';

/** Spares most calls the closer look. */
const MAY_BE_TOPIC = /analytic|telemetry|track|collect|event|goal/i;

const MARKING_KEY = /^(track(ing)?|analytics|telemetry)$/;

/** The words of each part of an address or a path, from the last backwards. */
function partsOf(text: string): string[] {
  const parts = text.split('?')[0]!.split(/[/.:]/).map(wordsOf).filter(Boolean);
  return parts.reverse().map((it) => it.replace(/ (url|endpoint)$/, ''));
}

const isClear = (words: string): boolean => isGeneric(words) && scoreContext(words) === CLEAR;

/** Calls reach one constant by paths of any length, so only the end that tells is kept. */
function shortened({ text, path }: Topic): Topic {
  const parts = text.includes('/') ? [text] : text.split('.');
  return { text: parts.slice(isClear(wordsOf(parts.at(-1)!)) ? -1 : -2).join('.'), path };
}

/** What is given a topic: a channel, a script tag's global function or queue, or else. */
type Taker = 'carrier' | 'global' | 'other';

function takerOf({ callee }: CallNode, receiver: string, words: string): Taker {
  const isQueue = words === 'push';
  if (isCarrier(words) && !isQueue) return 'carrier';
  const isGlobal = receiver === 'window' || ((isQueue || !receiver) && !declarationOf(callee));
  return isGlobal ? 'global' : 'other';
}

function scoreTopic({ text }: Topic, taker: Taker, file: string): number {
  const [last = '', before = ''] = partsOf(text);
  // `track-event` is an order, whatever takes it. `analytics` may also be a page or a permission.
  if (isClear(last)) return scoreName(last) === TELLING || taker === 'carrier' ? CLEAR : 0;
  if (taker === 'other' || !/^(track|collect|events?)$/.test(last)) return 0;
  if (taker === 'global' || isClear(before)) return CLEAR;
  if (!text.includes('/')) return 0;
  // Calendars have `/events` too.
  return scoreContext(wordsOf(basename(file))) === CLEAR ? CLEAR : Number(!/^event/.test(last));
}

/** The topic by which a call says that it carries an event, and how clearly, by `scoreContext`. */
export function asMessage(
  call: CallNode,
  receiver: string,
  words: string,
): { topic: Topic; context: number } | undefined {
  // An array takes a command as a list: `push(['trackEvent', name])`.
  const topics = topicsOf(call).filter(
    (it) => MAY_BE_TOPIC.test(it.text) && (words !== 'push' || it.path === '0.0'),
  );
  const key = topics.find((it) => it.isKey && MARKING_KEY.test(it.text));
  if (key) return { topic: key, context: CLEAR };
  if (
    !topics.length ||
    (isOtherTask(words) && !isCarrier(words)) ||
    (words !== 'push' && scoreReceiver(wordsOf(receiver)) === CLEAR)
  ) {
    return undefined;
  }
  const taker = takerOf(call, receiver, words);
  return topics
    .filter((it) => !it.isKey)
    .map((topic) => ({
      topic: shortened(topic),
      context: scoreTopic(topic, taker, sourceOf(call).file),
    }))
    .find((it) => it.context > 0);
}
