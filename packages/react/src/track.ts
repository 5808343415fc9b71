import type { EventData, EventName, TrackConfig, TrackOptions } from '@trackcue/core';
import { TrackBinding } from '@trackcue/core/dom';
import type { NeedsNoData } from '@trackcue/core/internal';
import {
  cloneElement,
  createElement,
  isValidElement,
  type JSX,
  type ReactElement,
  type ReactNode,
  useEffect,
  useState,
} from 'react';
import { useSource } from './context';
import { resolveLazy, resolveType } from './lazy';
import { type ElementRef, refOf } from './merge-refs';
import { useBinding } from './use-track-ref';

export type TrackProps<E extends EventName = EventName> = TrackOptions & {
  event: E;
  /** The wrapper's tag, where the child is not one host element. `span` unless set. */
  as?: keyof JSX.IntrinsicElements;
  children?: ReactNode;
} & (NeedsNoData<E> extends true ? { data?: EventData<E> } : { data: EventData<E> });

interface Props extends TrackConfig {
  as?: string;
  children?: ReactNode;
  /** From an enclosing `<Track>`, which wants the same element. */
  outerRef?: ElementRef;
}

const NO_BOX = { display: 'contents' };

/**
 * Declares an event on its child. A host element is used as it is; anything else gets a wrapper
 * that takes no box. With no `children` prop at all, a view is sent once, on mount.
 */
export function Track<E extends EventName>(props: TrackProps<E>): ReactNode;
export function Track(props: Props): ReactNode {
  const { as = 'span', outerRef } = props;
  const hasChildren = 'children' in props;
  const child = resolveLazy(props.children);
  const isHost = isValidElement(child) && typeof child.type === 'string';
  const binding = useBinding(hasChildren && (props as never));
  const ref = binding.mergedWith(outerRef, isHost ? refOf(child) : undefined);

  if (isHost) return cloneElement(child as ReactElement<{ ref: ElementRef }>, { ref });
  if (!hasChildren) return createElement(TrackMount, props);
  if (isValidElement<Props>(child) && resolveType(child) === Track)
    return cloneElement(child, { outerRef: ref });
  if ((!child && child !== 0) || child === true) return null;
  // Text can be seen only through a box, and an inline one leaves the layout as it is. That is
  // not the wrapper itself, whose observer would not notice it losing its box to other children.
  const parts = [child].flat().filter((part) => part || part === 0);
  const isText = parts.length && parts.every((part) => typeof part !== 'object');
  return createElement(
    as,
    { ref, style: NO_BOX },
    isText ? createElement('span', null, child) : child,
  );
}

function TrackMount(props: Props): null {
  const source = useSource();
  const [binding] = useState(() => new TrackBinding());
  // A passive effect, so that `usePageView` has had its turn.
  useEffect(() => binding.update({ ...props, once: true }, source));
  useEffect(() => {
    binding.attach(null);
    return () => binding.detach();
  }, [binding]);
  return null;
}
