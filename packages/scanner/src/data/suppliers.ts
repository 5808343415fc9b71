import type { Codebase } from '../codebase/codebase';
import { type Api, apiAt } from '../events/apis';
import { findUses } from '../events/find-uses';
import { flatten, isTrackConfig, KIT } from '../events/kit-apis';
import { pick } from '../events/reading';
import { elementUse, envAt, type Use } from '../flow/uses';
import { memoizeNode } from '../memoize';
import type { Site } from '../survey';
import { dottedPath } from '../syntax/names';
import { contains, type Node, walk } from '../syntax/nodes';
import { sourceOf } from '../syntax/source';
import { type Keys, keysOf } from '../values/properties';
import type { Values } from '../values/value';

/** Something that adds properties to events that are written elsewhere. */
export interface Supplier {
  kind: 'tracker' | 'scope' | 'element';
  /** The call or the element. Only a site that is written inside a scope's is sure to be reached. */
  at: Node;
  data: Values;
  reaches(site: Site): boolean;
}

const APIS: (Api & { data: string; read(use: Use, path: string): Supplier })[] = [
  { words: ['TrackScope'], from: KIT, path: /TrackScope$/, data: '0.data', read: scope },
  {
    words: ['createTracker'],
    from: KIT,
    path: /createTracker$/,
    data: '0.properties',
    read: tracker,
  },
  {
    words: ['register', 'registerOnce'],
    clue: '.register',
    from: KIT,
    path: /\.register(Once)?$/,
    data: '0',
    read: tracker,
  },
];

const argumentOf = (use: Use, path: string): Values => pick(use.args(envAt(use)), path);

/** Whether other files' events may be rendered inside an element. */
function holdsOtherComponents(element: Node): boolean {
  const isAngular = !!sourceOf(element).template;
  let found = false;
  walk(element, (node, parent) => {
    if (node.type === 'JSXOpeningElement') {
      const tag = dottedPath(node.name);
      found ||= isAngular
        ? tag.includes('-')
        : /^[A-Z]|\./.test(tag) && !/^Track(Scope)?$/.test(tag);
    }
    found ||= node.type === 'JSXExpressionContainer' && parent?.type === 'JSXElement';
    return node.type !== 'JSXAttribute';
  });
  return found;
}

function tracker(use: Use, path: string): Supplier {
  return { kind: 'tracker', at: use.site, data: argumentOf(use, path), reaches: () => true };
}

function scope(use: Use, path: string): Supplier {
  const element = use.site.parent!;
  const component = sourceOf(element).template?.component;
  const isWide = holdsOtherComponents(element);
  // An element in the scope's own file is known to be inside it or outside.
  const isBeside = (at: Node): boolean => sourceOf(at) === sourceOf(element) && !!component;
  return {
    kind: 'scope',
    at: element,
    data: argumentOf(use, path),
    reaches: ({ at, isScoped }) =>
      !!isScoped &&
      (contains(element, at) ||
        (!!component && contains(component, at)) ||
        (isWide && !isBeside(at))),
  };
}

/** `[trackData]` goes under the data of each `trackConfig` call that its element is given. */
function dataBesideConfigs(use: Use): Supplier {
  const calls = flatten(argumentOf(use, '0.trackEvent')).filter(isTrackConfig);
  return {
    kind: 'element',
    at: use.site,
    data: argumentOf(use, '0.trackData'),
    reaches: ({ at }) => calls.some((it) => it.at === at),
  };
}

export const suppliersIn = memoizeNode((codebase: Codebase): (Supplier & Keys)[] => {
  const elementsWith = (name: string): Use[] =>
    codebase.elementsWith(name).map((it) => elementUse(it));
  return [
    ...findUses(codebase, APIS).flatMap((use) => {
      const api = apiAt(APIS, use.callee, envAt(use));
      return api ? api.read(use, api.data) : [];
    }),
    ...elementsWith('trackScope').map((it) => scope(it, '0.trackScope')),
    ...elementsWith('trackData').map(dataBesideConfigs),
  ].map((it) => ({ ...it, ...keysOf(it.data) }));
});

/** The suppliers that may add to a site's data. */
export const suppliersOf = (site: Site): (Supplier & Keys)[] =>
  suppliersIn(sourceOf(site.at).codebase).filter((it) => it.reaches(site));

/** Whether a scope, or the tracker, may supply a property to a site. */
export const maySupply = (site: Site, key: string): boolean =>
  suppliersOf(site).some((it) => it.isOpen || it.places.has(key));

/** The data that is added to a site's own, and the keys that a scope elsewhere may add. */
export function suppliedTo(site: Site): { data: Values[]; possibleKeys: string[] } {
  const suppliers = suppliersOf(site);
  const isSure = ({ kind, at }: Supplier): boolean => kind !== 'scope' || contains(at, site.at);
  return {
    data: suppliers.filter(isSure).map((it) => it.data),
    possibleKeys: suppliers.flatMap((it) => (isSure(it) ? [] : [...it.places.keys()])),
  };
}
