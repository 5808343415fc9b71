import { once } from '../memoize';
import type { Site } from '../survey';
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
import { metadataOf, textOf } from '../templates/decorators';
import { callersOf } from './callers';

/** A named function that has to be called for a site to run. */
export interface Sender {
  name: string;
  /** It does nothing else, as `trackSignup()` does, so each of its calls sends the event. */
  isDedicated: boolean;
  calls(): number;
  isUnused(): boolean;
}

function isDedicatedTo(call: Node, { body }: FunctionNode): boolean {
  const whole = outermost(call);
  if (call.type !== 'CallExpression') return false;
  if (body?.type !== 'BlockStatement') return body === whole;
  const deeds = body.body.filter((it) => it.type !== 'VariableDeclaration');
  return deeds.length === 1 && deeds[0] === whole.parent;
}

/** A default export is imported by other names, and a method may be called by a framework. */
function isReachedByName({ parent }: FunctionNode): boolean {
  return /^(Program|ExportNamedDeclaration|VariableDeclarator)$/.test(parent!.type);
}

function isNamedOnce(owner: FunctionNode, name: string): boolean {
  const { index } = sourceOf(owner).codebase;
  const word = new RegExp(`(?<![\\w$])${name.replaceAll('$', '\\$')}(?![\\w$])`, 'g');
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
  const calls = once(
    () => new Set(callersOf(owner).flatMap((it) => (contains(owner, it.site) ? [] : it.site))).size,
  );
  return {
    name,
    isDedicated,
    calls,
    // Any other function may be used in more ways than can be traced.
    isUnused: once(() => (isDedicated ? !calls() : isNamedOnce(owner, name))),
  };
}

/**
 * What a site's data is read from first: the files on its way to the sink, and the words by which
 * other code hands data to the functions and the component around it.
 */
export function homesOf({ at, route }: Site): { texts: string[]; names: string[] } {
  const component = sourceOf(at).template?.component;
  const around = [...ancestorsOf(at), component].filter((it) => isFunction(it) || isClass(it));
  const nodes = [at, route.sink.at, ...route.links.map((it) => it.owner), ...around];
  const selectors = around.map((it) => (isClass(it) && textOf(metadataOf(it, 'selector'))) || '');
  return {
    texts: [...new Set(nodes.map(sourceOf))].map((it) => it.text),
    names: [
      ...around.flatMap((it) => (isClass(it) ? [] : (nameOfFunction(it) ?? []))),
      ...selectors.flatMap((it) => /\w+(?=\W*$)/.exec(it) ?? []),
    ],
  };
}
