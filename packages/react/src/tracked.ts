import type { Declared } from '@trackcue/core';
import {
  createElement,
  type ElementType,
  type ForwardedRef,
  forwardRef,
  Fragment,
  isValidElement,
  type ReactElement,
  useEffect,
  useMemo,
} from 'react';
import { createElementFinder, HAS_FRAGMENT_REFS } from './element-finder';
import type { Props } from './parent-props';
import { mergeRefs, refOf } from './refs';
import { useBinding } from './use-track-ref';
import { warnOfMissingElement, warnOfUnrendered } from './warnings';

/** A parent may copy its child's props to the DOM, where a `data-` name does no harm. */
const PROP = 'data-trackcue';

interface Carried {
  type: ElementType;
  declared: Declared | readonly Declared[];
}

function useTrackedElement(
  { [PROP]: carried, ...props }: Props,
  outerRef: ForwardedRef<Element>,
): ReactElement {
  const { type, declared } = carried as Carried;
  const binding = useBinding(declared);
  const finds = HAS_FRAGMENT_REFS && typeof type !== 'string';
  const finder = useMemo(() => finds && createElementFinder(binding.ref), [finds, binding]);
  const ref = useMemo(
    () => mergeRefs(finder ? finder.childRef : binding.ref, outerRef),
    [finder, binding, outerRef],
  );
  if (process.env.NODE_ENV !== 'production') {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed by the build
    useEffect(() => {
      const event = firstEvent(declared);
      if (event && !finds) warnOfMissingElement(event, type, binding.current);
      // eslint-disable-next-line react-hooks/exhaustive-deps -- once: it may render nothing later
    }, []);
  }
  const element = createElement(type, { ...props, ref });
  return finder ? createElement(Fragment, { ref: finder.fragmentRef as never }, element) : element;
}

function firstEvent(declared: Carried['declared']): string | undefined {
  return [declared].flat().find((it) => !!it)?.event;
}

/** Runs only if a parent has put the props in the DOM, in the place of rendering their element. */
function toAttribute(this: Carried): string {
  if (process.env.NODE_ENV !== 'production') warnOfUnrendered(firstEvent(this.declared));
  return '';
}

/** A component that has the statics of `type`, by which parents know their kinds of child. */
function createStandIn(type?: object): ElementType {
  const standIn = forwardRef<Element, Props>(function Tracked(props, ref) {
    return useTrackedElement(props, ref);
  });
  const { displayName } = (type ?? {}) as { displayName?: string };
  return { ...type, ...standIn, displayName, propTypes: undefined } as never;
}

const standIns = /* @__PURE__ */ new WeakMap<object, ElementType>();

function standInFor(type: ElementType): ElementType {
  // Tags have no statics, so all share one.
  const key = typeof type === 'object' || typeof type === 'function' ? type : standIns;
  if (!standIns.has(key)) standIns.set(key, createStandIn(key));
  return standIns.get(key)!;
}

/**
 * Declares events on an element and adds nothing around it: its parent sees the same key and
 * props. It is no hook, so it works in a `.map()`. Before React 19.3, a component must pass its
 * `ref` to an element.
 */
export function tracked<P>(
  element: ReactElement<P>,
  config: Declared | readonly Declared[],
): ReactElement<P> {
  if (!isValidElement<Props>(element)) return element;
  const inner = element.props[PROP] as Carried | undefined;
  const type = inner?.type ?? (element.type as ElementType);
  const declared = inner ? [inner.declared, config].flat() : config;
  return createElement(standInFor(type), {
    ...element.props,
    key: element.key ?? undefined,
    ref: refOf(element) ?? undefined,
    [PROP]: { type, declared, toString: toAttribute },
  });
}
