// An entry lists names as its calls write them. The function may send them in another form.
import { pick } from '../events/reading';
import { callUse, enter, envAt, type Use } from '../flow/uses';
import { keyOf, lastName } from '../syntax/names';
import { type FunctionNode, type Node, walk } from '../syntax/nodes';
import { functionsReadBy } from '../values/conditions';
import { asDeclared } from '../values/declared-types';
import { evaluate } from '../values/evaluate';
import { withBudget } from '../values/limits';
import { type Env, isText, textsIn, type Values } from '../values/value';
import { LIKELY, weighLabel } from './labels';
import { isCarrier, scoreName, wordsOf } from './vocabulary';

/** How many functions deep a name is followed. */
const MAX_DEPTH = 3;

const isSender = (words: string): boolean => scoreName(words) > 1 || isCarrier(words);

/** Where a function puts a name: under a key such as `event`, or first in a call of a sender. */
function namePlacesIn(owner: FunctionNode): Node[] {
  const places: Node[] = [];
  walk(owner.body ?? owner, (node) => {
    if (node.type === 'Property' && node.parent!.type === 'ObjectExpression') {
      if (weighLabel(wordsOf(keyOf(node) ?? '')) >= LIKELY) places.push(node.value);
    } else if (node.type === 'CallExpression' && isSender(wordsOf(lastName(node.callee)))) {
      places.push(...node.arguments.slice(0, 1));
    }
  });
  return places.filter((it) => functionsReadBy(it).has(owner));
}

/** The known texts among some values, and among the parts that the others are joined from. */
function textsWithin(values: Values): string[] {
  const all = new Set(values);
  for (const it of all) {
    if (it.kind === 'unknown') for (const part of it.parts?.flat() ?? []) all.add(part);
  }
  return textsIn([...all]);
}

const lettersOf = (text: string): string => text.replace(/[^\p{L}\d]/gu, '').toLowerCase();

/** Whether values hold a name in another case or with more text. An address that ends in it is no name. */
function isMadeOf(name: string, values: Values): boolean {
  const texts = textsWithin(values);
  const isAddress = !name.includes('/') && texts.some((it) => it.includes('/'));
  return !isAddress && texts.some((it) => lettersOf(it).includes(lettersOf(name)));
}

/** The place where a function sends something that it made of a name, unless it also sends the name itself. */
function renamingIn(use: Use, name: string, outer: Env, depth: number): Node | undefined {
  const callees = asDeclared(evaluate(use.callee, envAt(use, outer)));
  const owner = callees.find((it) => it.kind === 'function')?.at;
  if (!owner || depth >= MAX_DEPTH) return undefined;
  const env = enter({ owner, use }, outer);
  const outcomes = namePlacesIn(owner).flatMap((place) => {
    const values = evaluate(place, env);
    const others = values.filter((it) => !isText(it) || it.value !== name);
    if (isMadeOf(name, others)) return [place];
    if (others.length === values.length) return [];
    const call = place.parent!;
    if (call.type !== 'CallExpression') return [undefined];
    return [renamingIn(callUse(call, call.callee), name, env, depth + 1)];
  });
  return outcomes.includes(undefined) ? undefined : outcomes[0];
}

/** Where the function that these uses call changes their names, as with a prefix. `path` is an entry's `name`. */
export function renamingBehind(uses: Use[], path: string): Node | undefined {
  for (const use of uses) {
    const [name] = textsIn(pick(use.args(envAt(use)), path));
    if (name) return withBudget(() => renamingIn(use, name, undefined, 0));
  }
  return undefined;
}
