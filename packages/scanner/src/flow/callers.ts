import { memoizeNode } from '../memoize';
import { dottedPath, keyOf, lastName } from '../syntax/names';
import {
  annotationOf,
  type ClassNode,
  contains,
  isClass,
  isFunction,
  type Node,
  unwrap,
} from '../syntax/nodes';
import { findBinding } from '../syntax/scopes';
import { sourceOf } from '../syntax/source';
import { metadataOf, textOf } from '../templates/decorators';
import { evaluateType } from '../types/evaluate-type';
import { parentsOf } from '../values/classes';
import { asDeclared } from '../values/declared-types';
import { evaluate } from '../values/evaluate';
import { type Env, isAbsent, type Owner, type Value } from '../values/value';
import { Trace } from './trace';
import { elementUse, envAt, type Use } from './uses';

/** Names, and the ends of paths, that say "analytics" and little else. */
const TELLING_NAME = /^(track[A-Z]\w*|(log|send|report|record)\w*Event)$/;
const TELLING_PATH = /(analytics|tracking|tracker|telemetry)[^.]*(\.[^.]+)?$/i;

/** Each function that returns the one before is a search inside a search, which takes stack. */
const MAX_SEARCHES = 100;

const searching = new Set<Owner>();

/** Every use of a function or a component. */
export function callersOf(owner: Owner): Use[] {
  // A function that returns itself leads back here.
  if (searching.has(owner)) return [];
  if (searching.size < MAX_SEARCHES) return search(owner);
  sourceOf(owner).codebase.allowance.stopAt(owner);
  return [];
}

const search = memoizeNode((owner: Owner): Use[] => {
  searching.add(owner);
  try {
    const selector = isClass(owner) && textOf(metadataOf(owner, 'selector'));
    return selector ? elementsMatching(selector, owner) : tracedUses(owner);
  } finally {
    searching.delete(owner);
  }
});

function elementsMatching(selector: string, component: Owner): Use[] {
  const { codebase } = sourceOf(component);
  const elements = selector.split(',').flatMap((part) => {
    const words = [...part.replace(/:not\(.*?\)/g, '').matchAll(/(?:^\s*|\[)([\w-]+)/g)];
    const [last, ...others] = words.map(([, word]) => word!).reverse();
    return (last ? codebase.elementsWith(last) : []).filter((element) => {
      const names = [element, ...element.attributes].map((it) => 'name' in it && lastName(it.name));
      return others.every((word) => names.includes(word));
    });
  });
  return [...new Set(elements)].map((it) => elementUse(it));
}

/** The interfaces and classes through which a method can be reached without its own class. */
function contractsOf(holder: Node | null | undefined, found = new Set<Node>()): Set<Node> {
  if (holder?.type === 'ObjectExpression') {
    const { parent } = holder;
    const type = annotationOf(parent?.type === 'VariableDeclarator' ? parent.id : parent!);
    for (const it of type ? evaluateType(type) : []) found.add(it.at);
  } else if (isClass(holder)) {
    const parents = parentsOf({ kind: 'instance', at: holder, env: undefined });
    for (const { at } of [
      ...parents,
      ...(holder.implements ?? []).flatMap((it) => evaluateType(it)),
    ]) {
      if (!found.has(at)) contractsOf(isClass(at) ? at : undefined, found.add(at));
    }
  }
  return found;
}

/** Whether a call gives fewer arguments than a function's types demand, and so is of another. */
function lacksArguments(call: Node, owner: Owner): boolean {
  if (call.type !== 'CallExpression' || !isFunction(owner)) return false;
  if (call.arguments.some((it) => it.type === 'SpreadElement')) return false;
  const isRequired = (it: Node): boolean =>
    it.type === 'Identifier' && it.name !== 'this' && !it.optional && !!annotationOf(it);
  return owner.params.findLastIndex(isRequired) >= call.arguments.length;
}

function tracedUses(owner: Owner): Use[] {
  const member = owner.parent!;
  const holder = member.parent?.type === 'ClassBody' ? member.parent.parent : member.parent;
  const isConstructor = member.type === 'MethodDefinition' && member.kind === 'constructor';
  const sought = isConstructor ? (holder as ClassNode) : owner;
  const key = keyOf(member);
  const contracts = key === undefined || isConstructor ? new Set() : contractsOf(holder);

  function isAt(expression: Node, env: Env): boolean {
    if (
      asDeclared(evaluate(expression, env)).some((it) => it.at === sought && it.kind !== 'instance')
    ) {
      return true;
    }
    const node = unwrap(expression);
    if (!contracts.size || node.type !== 'MemberExpression' || keyOf(node) !== key) return false;
    if (node.object.type === 'Super') return false;
    return asDeclared(evaluate(node.object, env)).some((it) => contracts.has(it.at));
  }

  const trace = new Trace(sourceOf(owner).codebase, { isAt, callersOf });
  if (sought.id) trace.followBinding(sought.id);
  trace.follow(sought);

  /** A store or a prop that cannot be followed, which has the wrapper's own telling name. */
  function goesByItsName({ callee, via }: Use): boolean {
    const path = dottedPath(callee);
    const name = lastName(callee);
    if (!trace.names.has(name) || !(TELLING_NAME.test(name) || TELLING_PATH.test(path)))
      return false;
    if (isFunction(findBinding(callee, path, 'value')?.parent)) return false;
    // An SDK's `track` is not the wrapper of the same name, but an import that was not found may be.
    const isUntraced = (it: Value): boolean =>
      it.kind === 'external' ? TELLING_NAME.test(name) : it.kind === 'unknown' || isAbsent(it);
    return evaluate(callee, envAt({ via })).every(isUntraced);
  }

  return trace.uses.flatMap((use) => {
    if (isAt(use.callee, envAt(use))) return use;
    if (contains(owner, use.site) || lacksArguments(use.site, owner) || !goesByItsName(use))
      return [];
    const isNamesake = evaluate(use.callee, envAt(use)).some((it) => it.kind === 'external');
    return { ...use, isByName: true, isNamesake };
  });
}
