import { forwardRef, type ReactElement, type ReactNode, type Ref, version } from 'react';

export type ElementRef = (element: Element | null) => void;
export type AnyRef = Ref<Element> | undefined;

/** React 18 keeps a ref on the element and 19 in its props; each warns if asked the other way. */
const REF_IS_PROP = !(/* @__PURE__ */ version.startsWith('18.'));

export function refOf(element: ReactElement): AnyRef {
  return ((REF_IS_PROP ? element.props : element) as { ref?: AnyRef }).ref;
}

export function canTakeRef(type: unknown): boolean {
  return REF_IS_PROP || typeof type !== 'function';
}

/** Makes a component find its ref among its props in React 18 too. */
export function withRefProp<P>(render: (props: P) => ReactNode): unknown {
  return REF_IS_PROP
    ? render
    : forwardRef((props, ref) => render((ref ? { ...props, ref } : props) as P));
}

/** A ref may be given anything: a class instance, an imperative handle, another renderer's node. */
export function isElement(value: unknown): value is Element {
  return (value as Partial<Element> | null)?.nodeType === 1;
}

/** One ref that serves all, and honours the cleanup function that any of them returns. */
export function mergeRefs(...refs: AnyRef[]): ElementRef {
  const cleanups: unknown[] = [];
  return (element) =>
    refs.forEach((ref, index) => {
      const cleanup = cleanups[index];
      if (typeof ref !== 'function') {
        if (ref) ref.current = element;
      } else if (!element && typeof cleanup === 'function') cleanups[index] = void cleanup();
      else cleanups[index] = ref(element);
    });
}
