import type { Codebase } from '../codebase/codebase';
import { callUse, elementUse, envAt, type Use } from '../flow/uses';
import { type Node, outermost } from '../syntax/nodes';
import { type Api, apiAt } from './apis';
import { ANY, attributeOf, type Configured, entriesFor, fits } from './configured';
import { findUses } from './find-uses';
import { type EventApi, KIT_APIS, readDirective, usesKit } from './kit-apis';
import type { Reader } from './reading';
import { SDKS } from './sdks';

/** A call or an element that is known to send an event. Wrappers lead to one. */
export interface Sink {
  use: Use;
  /** The place to report: the call or element, or a directive's attribute. */
  at: Node;
  read: Reader;
  isScoped?: boolean;
  /** The SDK whose call it is. */
  sdk?: string;
  /** The entry of the config by which it is read. */
  entry?: Configured;
}

const APIS: EventApi[] = [...KIT_APIS, ...SDKS.flatMap((it) => it.calls)];

/** Each element once, at the last of these attributes that it has. */
function attributeSinks(
  elementsWith: Codebase['elementsWith'],
  attributes: string[],
): Pick<Sink, 'use' | 'at'>[] {
  const sinks = attributes.flatMap((name) =>
    elementsWith(name).flatMap((element) => {
      const at = attributeOf(element, name);
      return at ? { use: elementUse(element), at } : [];
    }),
  );
  return [...new Map(sinks.map((it) => [it.use.site, it])).values()];
}

/** An app may have a `[trackEvent]` of its own, which is then a wrapper like any other. */
function hasOwnDirective(codebase: Codebase): boolean {
  const declares = (file: string): boolean =>
    /selector:\s*['"`][^'"`]*\[trackEvent\]/.test(codebase.textOf(file));
  return codebase.index.containing('[trackEvent]').some(declares) && !usesKit(codebase);
}

function knownElements(codebase: Codebase): Sink[] {
  const directives = hasOwnDirective(codebase)
    ? []
    : attributeSinks((it) => codebase.elementsWith(it), ['trackEvent']);
  return [
    ...directives.map((it) => ({ ...it, read: readDirective, isScoped: true })),
    ...SDKS.flatMap(({ id, element }) => {
      if (!element || (element.needs && !codebase.index.containing(element.needs).length))
        return [];
      const found = attributeSinks((it) => codebase.elementsWithAttribute(it), element.attributes);
      return found.map((it) => ({ ...it, read: element.read, sdk: id }));
    }),
  ];
}

/** The call at the end of a path that has this word in it. */
export function callAfter(word: Node): Use[] {
  let path = outermost(word);
  while (path.parent!.type === 'MemberExpression') path = outermost(path.parent!);
  const call = path.parent!;
  return call.type === 'CallExpression' && call.callee === path ? [callUse(call, path)] : [];
}

/** The topic or the receiver narrows the files, since a method's name may be as common as `log`. */
function searchFor({ path, name, topic }: Configured): Api {
  const receiver = /([\w$]+)\W*\.[^.]+$/.exec(path)?.[1];
  const clue = topic?.split('.').at(-1) ?? (receiver === 'this' ? undefined : receiver);
  return { words: [name], clue };
}

function sinkAt(use: Use, configured: Configured[]): Sink[] {
  const entries = entriesFor(configured, use);
  const api = apiAt(APIS, use.callee, envAt(use));
  // A method's name says nothing of its signature: another receiver's may differ.
  const entry =
    entries.find((it) => fits(it, use)) ?? (api && fits(api, use) ? undefined : entries[0]);
  const sink = { use, at: use.site, sdk: api?.sdk };
  if (entry) return [{ ...sink, read: entry.read, entry }];
  return api ? [{ ...sink, read: api.read, isScoped: api.isScoped }] : [];
}

/** The calls or elements that an entry names. */
export function usesOfEntry(codebase: Codebase, entry: Configured): Use[] {
  const { path, name, isOpen, attribute } = entry;
  const uses = isOpen
    ? codebase.occurrences(name).flatMap(callAfter)
    : path === ANY
      ? codebase.elementsWithAttribute(attribute!).map((it) => elementUse(it))
      : findUses(codebase, [], [searchFor(entry)]);
  return uses.filter((it) => entriesFor([entry], it).length);
}

export function findSinks(codebase: Codebase, configured: Configured[]): Sink[] {
  const isNamed = (it: Configured): boolean => it.path !== ANY && !it.isOpen;
  const uses = [
    ...findUses(codebase, APIS, configured.filter(isNamed).map(searchFor)),
    ...configured.filter((it) => !isNamed(it)).flatMap((it) => usesOfEntry(codebase, it)),
  ];
  return [...uses.flatMap((use) => sinkAt(use, configured)), ...knownElements(codebase)];
}
