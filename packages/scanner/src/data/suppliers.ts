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
interface Supplier {
  data: Values;
  reaches(site: Site): boolean;
  /** A scope's element. Only a site that is written inside it is sure to be reached. */
  element?: Node;
  /** It is the tracker's, and so reaches every site. */
  isGlobal?: boolean;
}

const APIS: (Api & { data: string; isScope?: boolean })[] = [
  { words: ['TrackScope'], from: KIT, path: /TrackScope$/, data: '0.data', isScope: true },
  { words: ['createTracker'], from: KIT, path: /createTracker$/, data: '0.properties' },
  {
    words: ['register', 'registerOnce'],
    clue: '.register',
    from: KIT,
    path: /\.register(Once)?$/,
    data: '0',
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

function scope(use: Use, path: string): Supplier {
  const element = use.site.parent!;
  const component = sourceOf(element).template?.component;
  const isWide = holdsOtherComponents(element);
  // An element in the scope's own file is known to be inside it or outside.
  const isBeside = (at: Node): boolean => sourceOf(at) === sourceOf(element) && !!component;
  return {
    data: argumentOf(use, path),
    element,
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
    data: argumentOf(use, '0.trackData'),
    reaches: ({ at }) => calls.some((it) => it.at === at),
  };
}

const suppliersIn = memoizeNode((codebase: Codebase): (Supplier & Keys)[] => {
  const elementsWith = (name: string): Use[] =>
    codebase.elementsWith(name).map((it) => elementUse(it));
  return [
    ...findUses(codebase, APIS).flatMap((use): Supplier[] => {
      const api = apiAt(APIS, use.callee, envAt(use));
      if (!api) return [];
      return [
        api.isScope
          ? scope(use, api.data)
          : { data: argumentOf(use, api.data), reaches: () => true, isGlobal: true },
      ];
    }),
    ...elementsWith('trackScope').map((it) => scope(it, '0.trackScope')),
    ...elementsWith('trackData').map(dataBesideConfigs),
  ].map((it) => ({ ...it, ...keysOf(it.data) }));
});

/** The data that the tracker adds to every event, and that of each scope. */
export function findSharedData(codebase: Codebase): { ofTracker: Values[]; ofScopes: Values[] } {
  const suppliers = suppliersIn(codebase);
  return {
    ofTracker: suppliers.filter((it) => it.isGlobal).map((it) => it.data),
    ofScopes: suppliers.filter((it) => it.element).map((it) => it.data),
  };
}

/** Gives the test of whether a scope, or the tracker, may supply a property to a site. */
export function findSuppliers(codebase: Codebase): (site: Site, key: string) => boolean {
  const suppliers = suppliersIn(codebase);
  return (site, key) =>
    suppliers.some((it) => (it.isOpen || it.places.has(key)) && it.reaches(site));
}

/** Gives the data that is added to a site's own, and the keys that a scope elsewhere may add. */
export function findSupplies(
  codebase: Codebase,
): (site: Site) => { data: Values[]; possibleKeys: string[] } {
  const suppliers = suppliersIn(codebase);
  return (site) => {
    const reaching = suppliers.filter((it) => it.reaches(site));
    const isSure = ({ element }: Supplier): boolean => !element || contains(element, site.at);
    return {
      data: reaching.filter(isSure).map((it) => it.data),
      possibleKeys: reaching.flatMap((it) => (isSure(it) ? [] : [...it.places.keys()])),
    };
  };
}
