import { trackedOn } from '@trackcue/core/dom';

/** Every element that declares an event, in the document and in its open shadow roots. */
export function findTracked(root: ParentNode = document, found: Element[] = []): Element[] {
  for (const element of root.querySelectorAll('*')) {
    if (trackedOn(element).length) found.push(element);
    if (element.shadowRoot) findTracked(element.shadowRoot, found);
  }
  return found;
}
