import type { Lexicon } from '@trackcue/core';
import { patternsIn } from '../../lexicon/patterns/find';
import { slowTextFor } from '../../lexicon/patterns/slow-text';
import type { PlanFault } from './plan-fault';

const SHOWN_START = 12;
const SHOWN_END = 4;

export function slowPatterns(lexicon: Lexicon): PlanFault[] {
  return [...patternsIn(lexicon)].flatMap(([source, path]) => {
    const text = slowTextFor(source);
    if (text === undefined) return [];
    const example = JSON.stringify(`${text.slice(0, SHOWN_START)}…${text.slice(-SHOWN_END)}`);
    return {
      path,
      event: path[0] === 'events' ? String(path[1]) : undefined,
      message: `The pattern /${source}/ can hang a page that runs validate(), on ${text.length} characters such as ${example}.`,
    };
  });
}
