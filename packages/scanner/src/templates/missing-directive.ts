import { usesKit } from '../events/kit-apis';
import { isKitPackage } from '../modules/resolver';
import type { Site, Survey } from '../survey';
import { nameOf } from '../syntax/names';
import type { ClassNode } from '../syntax/nodes';
import { sourceOf } from '../syntax/source';
import { evaluate } from '../values/evaluate';
import { elementsOf } from '../values/properties';
import type { Value } from '../values/value';
import { decoratorCall, metadataOf, textOf } from './decorators';

/** Whether an entry of `imports` could put the directive on an element with this tag. */
function mayApply(entry: Value, tag: string): boolean {
  if (entry.kind === 'external') {
    if (isKitPackage(entry.from)) return !entry.path.endsWith('TrackScopeDirective');
    return !entry.from.startsWith('@angular/');
  }
  if (entry.kind !== 'class') return true;
  if (decoratorCall(entry.at, /^Pipe$/)) return false;
  // A component or a directive may host it, or have an input of that name.
  const selector = textOf(metadataOf(entry.at, 'selector'));
  return !selector || !/^[\w-]+$/.test(selector) || selector === tag;
}

function lacksDirective(component: ClassNode, tag: string): boolean {
  const imports = metadataOf(component, 'imports');
  if (imports) return !elementsOf(evaluate(imports, undefined)).some((it) => mayApply(it, tag));
  // A component that an NgModule declares has that module's imports.
  const { index } = sourceOf(component).codebase;
  return !metadataOf(component, 'standalone') && !index.containing('@NgModule').length;
}

/** Without its directive `trackEvent="…"` is a plain attribute, of which Angular says nothing. */
export function sitesWithoutDirective({ codebase, sites }: Survey): Site[] {
  return sites.filter(({ at }) => {
    const { template } = sourceOf(at);
    if (!template?.component || at.type !== 'JSXAttribute') return false;
    if (nameOf(at.name) !== 'trackEvent' || at.parent?.type !== 'JSXOpeningElement') return false;
    return usesKit(codebase) && lacksDirective(template.component, nameOf(at.parent.name) ?? '');
  });
}
