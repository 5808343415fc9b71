import { escapeRegExp } from '../codebase/text-index';
import { memoize, once } from '../memoize';
import { nameOfFunction } from '../syntax/names';
import {
  ancestorsOf,
  contains,
  type FunctionNode,
  isClass,
  isFunction,
  type Node,
  outermost,
} from '../syntax/nodes';
import { sourceOf } from '../syntax/source';
import type { Owner } from '../values/value';
import { callersOf } from './callers';

/** A named function that has to be called for a site to run. */
export interface Sender {
  name: string;
  /** It does nothing else, as `trackSignup()` does, so each of its calls sends the event. */
  isDedicated: boolean;
  calls(): Node[];
  isUnused(): boolean;
}

/** How many helpers may stand between a site and the places that it was moved out of. */
const MAX_HOPS = 3;

const callsOf = (owner: Owner): Node[] => [
  ...new Set(callersOf(owner).flatMap((it) => (contains(owner, it.site) ? [] : it.site))),
];

function isDedicatedTo(call: Node, { body }: FunctionNode): boolean {
  const whole = outermost(call);
  if (call.type !== 'CallExpression') return false;
  if (body?.type !== 'BlockStatement') return body === whole;
  const statements = body.body.filter((it) => it.type !== 'VariableDeclaration');
  return statements.length === 1 && statements[0] === whole.parent;
}

/** A default export is imported by other names, and a method may be called by a framework. */
function isReachedByName({ parent }: FunctionNode): boolean {
  return /^(Program|ExportNamedDeclaration|VariableDeclarator)$/.test(parent!.type);
}

function isNamedOnce(owner: FunctionNode, name: string): boolean {
  const { index } = sourceOf(owner).codebase;
  const word = new RegExp(`(?<![\\w$])${escapeRegExp(name)}(?![\\w$])`, 'g');
  const mentions = index.containing(name).flatMap((it) => index.texts.get(it)!.match(word) ?? []);
  return mentions.length === 1;
}

/** The function that is dedicated to a site, or else the outermost one around it. */
export function senderOf(site: Node): Sender | undefined {
  const functions = [...ancestorsOf(site)].filter(isFunction);
  const isDedicated =
    !!functions[0] && isDedicatedTo(site, functions[0]) && !!nameOfFunction(functions[0]);
  const owner = isDedicated ? functions[0] : functions.slice(-1).find(isReachedByName);
  const name = owner && nameOfFunction(owner);
  if (!name) return undefined;
  const calls = once(() => callsOf(owner));
  return {
    name,
    isDedicated,
    calls,
    // Any other function may be used in more ways than can be traced.
    isUnused: once(() => (isDedicated ? !calls().length : isNamedOnce(owner, name))),
  };
}

/** The functions and the Angular component around a node, innermost first. */
function ownersAround(node: Node): Owner[] {
  const around = [...ancestorsOf(node), sourceOf(node).template?.component];
  return around.filter((it) => isFunction(it) || isClass(it));
}

/** Such as `Cart.pay`, since many components have a handler of one name. */
function pathOf(owner: Owner): string {
  const owners = [owner, ...ownersAround(owner)].reverse();
  return owners.flatMap((it) => (isClass(it) ? it.id?.name : nameOfFunction(it)) ?? []).join('.');
}

/** The paths of the functions and components that hold a node. */
export const holdersOf = (node: Node): string[] => ownersAround(node).map(pathOf);

/** From how many places a node is run, through any helpers and components but these `holders`. */
export function placesRunning(node: Node, holders: ReadonlySet<string>): number {
  // The routes multiply with each hop, so a function is counted once and not for each route to it.
  const placesCalling = memoize((hops: number) =>
    memoize((owner: Owner) => callsOf(owner).reduce((sum, it) => sum + count(it, hops - 1), 0)),
  );
  function count(at: Node, hops: number): number {
    for (const owner of hops ? ownersAround(at) : []) {
      if (holders.has(pathOf(owner))) break;
      const places = placesCalling(hops)(owner);
      if (places) return places;
    }
    return 1;
  }
  return count(node, MAX_HOPS);
}
