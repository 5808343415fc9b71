import type { Codebase } from '../codebase/codebase';
import { elementUse, envAt, type Use } from '../flow/uses';
import { nameOf } from '../syntax/names';
import type { Node } from '../syntax/nodes';
import { apiAt } from './apis';
import { type Configured, entryFor } from './configured';
import { findUses } from './find-uses';
import { KIT_APIS, readDirective, usesKit } from './kit-apis';
import type { Reader } from './reading';
import { readAngulartics, VENDOR_APIS } from './vendor-apis';

/** A call or an element that is known to send an event. Wrappers lead to one. */
export interface Sink {
  use: Use;
  /** The place to report: the call or element, or a directive's attribute. */
  at: Node;
  read: Reader;
  isScoped?: boolean;
}

const APIS = [...KIT_APIS, ...VENDOR_APIS];

function directiveSinks(codebase: Codebase, attribute: string, read: Reader): Sink[] {
  return codebase.elementsWith(attribute).flatMap((element) => {
    const at = element.attributes.find((it) => 'name' in it && nameOf(it.name) === attribute);
    return at ? { use: elementUse(element), at, read, isScoped: read === readDirective } : [];
  });
}

/** Each element once, at its name if it has one. `angularticsEvent` is the name's older attribute. */
function angularticsSinks(codebase: Codebase): Sink[] {
  const sinks = ['angulartics2On', 'angularticsEvent', 'angularticsAction'].flatMap((attribute) =>
    directiveSinks(codebase, attribute, readAngulartics),
  );
  return [...new Map(sinks.map((it) => [it.use.site, it])).values()];
}

/** An app may have a `[trackEvent]` of its own, which is then a wrapper like any other. */
function hasOwnDirective(codebase: Codebase): boolean {
  const declares = (file: string): boolean =>
    /selector:\s*['"`][^'"`]*\[trackEvent\]/.test(codebase.textOf(file));
  return codebase.index.containing('[trackEvent]').some(declares) && !usesKit(codebase);
}

export function findSinks(codebase: Codebase, configured: Configured[]): Sink[] {
  const names = configured.map((it) => it.name);
  const calls = findUses(codebase, APIS, names).flatMap((use) => {
    const known = entryFor(configured, use) ?? apiAt(APIS, use.callee, envAt(use));
    return known ? { use, at: use.site, read: known.read, isScoped: 'isScoped' in known } : [];
  });
  return [
    ...calls,
    ...(hasOwnDirective(codebase) ? [] : directiveSinks(codebase, 'trackEvent', readDirective)),
    ...angularticsSinks(codebase),
  ];
}
