import type { Codebase } from '../codebase/codebase';
import { callersOf } from '../flow/callers';
import { Trace } from '../flow/trace';
import type { Use } from '../flow/uses';
import { type Api, apiAt } from './apis';
import { KIT, usesKit } from './kit-apis';

/** Every call and element that may be of one of these APIs, or of something with one of these names. */
export function findUses(codebase: Codebase, apis: Api[], names: string[] = []): Use[] {
  const trace = new Trace(codebase, { isAt: (node, env) => !!apiAt(apis, node, env), callersOf });
  for (const name of names) trace.followName(name);
  for (const { words, clue, from } of apis) {
    if (from === KIT && !usesKit(codebase)) continue;
    for (const word of words) trace.followName(word, clue);
  }
  return trace.uses;
}
