import type { Codebase } from '../codebase/codebase';
import { callersOf } from '../flow/callers';
import { Trace } from '../flow/trace';
import type { Use } from '../flow/uses';
import { type Api, apiAt } from './apis';
import { KIT, usesKit } from './kit-apis';

/** Every call and element that may be of one of these APIs, or of what has one of `others`' words. */
export function findUses(codebase: Codebase, apis: Api[], others: Api[] = []): Use[] {
  const trace = new Trace(codebase, { isAt: (node, env) => !!apiAt(apis, node, env), callersOf });
  for (const { words, clue, needs, from } of [...others, ...apis]) {
    if (from === KIT && !usesKit(codebase)) continue;
    if (needs && !codebase.index.containing(needs).length) continue;
    for (const word of words) trace.followName(word, clue);
  }
  return trace.uses;
}
