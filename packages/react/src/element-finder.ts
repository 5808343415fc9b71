import { version } from 'react';
import { type ElementRef, isElement } from './refs';

/** From React 19.3, a fragment's ref tells which DOM nodes it holds. */
export const HAS_FRAGMENT_REFS = !(/* @__PURE__ */ /^(18|19\.[0-2])\./.test(version));

type Observer = Record<'observe' | 'unobserve', (node: Element) => void>;
type FragmentInstance = Record<'observeUsing' | 'unobserveUsing', (observer: Observer) => void>;

export interface ElementFinder {
  /** For the component. */
  childRef: ElementRef;
  /** For a fragment around it. */
  fragmentRef(fragment: FragmentInstance): () => void;
}

/** Gives `ref` the element that a component passes its ref to, or else the first that it renders. */
export function createElementFinder(ref: ElementRef): ElementFinder {
  const rendered = new Set<Element>();
  let passesRef = false;

  function offerFirst(): void {
    const [first = null] = rendered;
    if (!passesRef) ref(first);
  }

  const observer: Observer = {
    observe(node) {
      if (isElement(node)) rendered.add(node);
      offerFirst();
    },
    unobserve(node) {
      rendered.delete(node);
      offerFirst();
    },
  };

  return {
    childRef(node) {
      passesRef ||= isElement(node);
      if (passesRef) ref(node);
    },
    fragmentRef(fragment) {
      fragment.observeUsing(observer);
      return () => {
        fragment.unobserveUsing(observer);
        rendered.clear();
        offerFirst();
      };
    },
  };
}
