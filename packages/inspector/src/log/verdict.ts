import type { Call, Lexicon } from '@trackcue/core';
import { validateCall } from '@trackcue/core/internal';
import { messageOf } from './message-of';

/** What the Lexicon says of a call. */
export interface Verdict {
  level: 'valid' | 'warning' | 'invalid' | 'unchecked';
  messages: string[];
}

/** Gives undefined for a call of which the Lexicon says nothing. */
export type Judge = (call: Call) => Verdict | undefined;

/** Judges each call once, however many adapters report it. */
export function createJudge(lexicon: Lexicon | undefined): Judge {
  const verdicts = new WeakMap<Call, Verdict | undefined>();
  return (call) => {
    if (lexicon && !verdicts.has(call)) verdicts.set(call, judge(lexicon, call));
    return verdicts.get(call);
  };
}

function judge(lexicon: Lexicon, call: Call): Verdict | undefined {
  try {
    const result = validateCall(lexicon, call);
    if (!result) return undefined;
    const { errors, warnings } = result;
    return {
      level: errors.length ? 'invalid' : warnings.length ? 'warning' : 'valid',
      messages: [...errors, ...warnings].map(({ message }) => message),
    };
  } catch (error) {
    return { level: 'unchecked', messages: [messageOf(error)] };
  }
}
