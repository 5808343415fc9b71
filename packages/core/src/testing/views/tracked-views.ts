import type { DeclaredEvent } from '../../dom/declared-event';
import { armedOn } from '../../dom/tracked';

export function viewsOn(element: Element): DeclaredEvent[] {
  return armedOn(element).filter(({ trigger }) => trigger === 'view') as DeclaredEvent[];
}

/** The elements that declare a view, from `root` down and through open shadow roots. */
function viewedWithin(root: Node): Element[] {
  const { shadowRoot, children } = root as Element;
  const inside = [...(shadowRoot?.children ?? []), ...children].flatMap(viewedWithin);
  return viewsOn(root as Element).length ? [root as Element, ...inside] : inside;
}

/** The element and its ancestors, out through shadow roots. */
export function lineage(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [element, ...lineage(parent)] : [element];
}

/** What a test means by an element: the views on it and inside it, or else the one around it. */
export function viewedAt(element: Element): Element[] {
  if (element?.nodeType !== 1) {
    throw new TypeError(
      `Expected an element, not ${String(element)}. In Angular, pass a nativeElement.`,
    );
  }
  const inside = viewedWithin(element);
  if (inside.length) return inside;
  return lineage(element)
    .filter((ancestor) => viewsOn(ancestor).length)
    .slice(0, 1);
}

/** Makes every view on the element's page start again, with the observer that is there now. */
export function rewatchViews(near: Element): void {
  const roots = new Set([near.getRootNode({ composed: true }), near.ownerDocument]);
  const views = [...new Set([...[...roots].flatMap(viewedWithin), ...viewedAt(near)])].flatMap(
    (element) => viewsOn(element).map((view) => ({ view, element })),
  );
  // All stop first, because views share an observer for as long as one of them uses it.
  for (const { view } of views) view.watch(undefined);
  for (const { view, element } of views) view.watch(element);
}
