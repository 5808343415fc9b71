import type { EventData, EventName, NeedsNoData, TrackConfig, TrackOptions } from '@trackcue/core';
import {
  cloneElement,
  createElement,
  isValidElement,
  type JSX,
  type ReactNode,
  useEffect,
  useState,
} from 'react';
import { useSource } from './context';
import { resolveLazy, resolveType } from './lazy';
import { type Props, splitProps } from './parent-props';
import { type ElementRef, withRefProp } from './refs';
import { createBinding, useBinding } from './use-track-ref';
import { warnOfLostLabel } from './warnings';
import { Wrapper } from './wrapper';

export type TrackProps<E extends EventName = EventName> = TrackOptions & {
  event: E;
  /** The wrapper's tag, where the child is not one host element. `span` unless set. */
  as?: keyof JSX.IntrinsicElements;
  children?: ReactNode;
} & (NeedsNoData<E> extends true ? { data?: EventData<E> } : { data: EventData<E> });

interface OwnProps extends TrackConfig {
  as?: string;
  children?: ReactNode;
  /** From an enclosing `<Track>`, which wants the same element. */
  outer?: { ref: ElementRef; fromParent?: Props };
}

/**
 * Declares an event on its child, and hands on the props and the ref of a parent that clones it.
 * A host element is used as it is; anything else may get a wrapper that takes no box. With no
 * `children` prop at all, a view is sent once, on mount.
 */
export const Track = /* @__PURE__ */ withRefProp(function Track(all: OwnProps): ReactNode {
  const split = splitProps(all);
  const props = split?.[0] ?? all;
  const { event, as, outer } = props;
  const fromParent = outer?.fromParent ? { ...outer.fromParent, ...split?.[1] } : split?.[1];
  const hasChildren = 'children' in props;
  const child = resolveLazy(props.children);
  const binding = useBinding(hasChildren && (props as never));
  if (process.env.NODE_ENV !== 'production') {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed by the build
    useEffect(() => {
      if (fromParent) warnOfLostLabel(event, binding.current);
      // eslint-disable-next-line react-hooks/exhaustive-deps -- once, as it first shows
    }, []);
  }

  if (isValidElement<Props>(child)) {
    if (typeof child.type === 'string') return binding.bind(child, outer?.ref, fromParent);
    if (isTrack(resolveType(child)))
      return cloneElement(child, { outer: { ref: binding.mergedWith(outer?.ref), fromParent } });
  }
  if (!hasChildren) return createElement(TrackMount, props);
  if ((!child && child !== 0) || child === true) return null;
  return createElement(Wrapper, { event, as, binding, outerRef: outer?.ref, fromParent, child });
}) as <E extends EventName>(props: TrackProps<E>) => ReactNode;

function isTrack(type: unknown): boolean {
  return type === Track;
}

function TrackMount(props: OwnProps): null {
  const source = useSource();
  const [binding] = useState(() => createBinding(source));
  // A passive effect, so that `usePageView` has had its turn.
  useEffect(() => binding?.update({ ...props, once: true }, source));
  useEffect(() => {
    binding?.attach(null);
    return () => binding?.detach();
  }, [binding]);
  return null;
}
