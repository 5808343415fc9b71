import type { Declared } from '@trackcue/core';
import {
  createElement,
  type ElementType,
  forwardRef,
  isValidElement,
  type ReactElement,
  useEffect,
} from 'react';
import type { Props } from './parent-props';
import { refOf } from './refs';
import { useBinding } from './use-track-ref';
import { warnOfMissingElement } from './warnings';

/** A parent may copy its child's props to the DOM, where a `data-` name does no harm. */
const PROP = 'data-trackcue';

interface Carried {
  type: ElementType;
  declared: Declared | readonly Declared[];
}

/** A component that has the statics of `type`, by which parents know their kinds of child. */
function createStandIn(type?: object): ElementType {
  const standIn = forwardRef<Element, Props>(function Tracked({ [PROP]: carried, ...props }, ref) {
    const { type, declared } = carried as Carried;
    const binding = useBinding(declared);
    if (process.env.NODE_ENV !== 'production') {
      // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed by the build
      useEffect(() => {
        const first = [declared].flat().find(Boolean);
        if (first) warnOfMissingElement(first.event, type, binding.current);
        // eslint-disable-next-line react-hooks/exhaustive-deps -- once: it may render nothing later
      }, []);
    }
    return createElement(type, { ...props, ref: binding.mergedWith(ref) });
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
 * props. It is no hook, so it works in a `.map()`. A component must pass its `ref` to an element.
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
    [PROP]: { type, declared },
  });
}
