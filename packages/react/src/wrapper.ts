import { createElement, Fragment, isValidElement, type ReactNode, useMemo, useState } from 'react';
import { resolveType } from './lazy';
import { handOn, type Props } from './parent-props';
import { canTakeRef, type ElementRef, isElement, mergeRefs, refOf } from './refs';
import { useEarlyEffect } from './use-early-effect';
import type { RefBinding } from './use-track-ref';
import { warnOfMissingElement, warnOfParent, warnOfWrapper } from './warnings';

interface WrapperProps {
  event: string;
  as?: string;
  binding: RefBinding;
  outerRef?: ElementRef;
  fromParent?: Props;
  child: ReactNode;
}

/** How the element is reached. Each way gives place to the next if it is seen to fail. */
type Way = 'ref' | 'wrapper' | 'emptied wrapper' | 'ref or nothing';

const NO_BOX = { display: 'contents' };

/** Finds `<Track>` an element where its child is none: a component, text or several children. */
export function Wrapper({
  event,
  as,
  binding,
  outerRef,
  fromParent,
  child,
}: WrapperProps): ReactNode {
  const single = isValidElement<Props>(child) && child.type !== Fragment ? child : undefined;
  const type = single && resolveType(single);
  const refTaker = canTakeRef(type) && single;
  const [way, setWay] = useState(() => firstWay(as, fromParent, type));
  const wraps = way === 'wrapper' || (way === 'ref' && !refTaker);
  const parentRef = fromParent?.ref;
  const childRef = single && refOf(single);
  const theirRefs = useMemo(
    () => parentRef && mergeRefs(childRef, parentRef),
    [childRef, parentRef],
  );

  useEarlyEffect(() => {
    const node = binding.current;
    if (way === 'emptied wrapper') setWay('ref or nothing');
    else if (wraps && node && !showsChildren(node, as)) setWay('emptied wrapper');
    else if (!wraps && way === 'ref' && !isElement(node)) setWay('wrapper');
    else if (process.env.NODE_ENV !== 'production') {
      if (fromParent) warnOfParent(event, fromParent, child);
      if (!wraps) warnOfMissingElement(event, type, node);
      else if (node) warnOfWrapper(event, node);
    }
    // Only a new kind of child is judged: one that renders nothing for a while must not remount.
  }, [way, wraps, type]);

  // React detaches only the top of what it removes, and a collection would keep the item inside.
  if (way === 'emptied wrapper') return createElement(as ?? 'span', { style: NO_BOX });
  if (!wraps && refTaker) return binding.bind(refTaker, outerRef, fromParent);
  const content = single && fromParent ? handOn(single, fromParent, theirRefs) : child;
  if (!wraps) return content;
  // The parent needs one element with a box, and the wrapper is the only one there is.
  if (parentRef && !single)
    return binding.bind(createElement<Props>(as ?? 'span', null, child), outerRef, fromParent);
  // Text can be seen only through a box, and an inline one leaves the layout as it is. That is
  // not the wrapper itself, whose observer would not notice it losing its box to other children.
  return createElement(
    as ?? 'span',
    { ref: binding.mergedWith(outerRef), style: NO_BOX },
    isText(child) ? createElement('span', null, child) : content,
  );
}

function firstWay(as: string | undefined, fromParent: Props | undefined, type: unknown): Way {
  // React Native has no tag to wrap with. A server must render what the browser will.
  if (typeof window !== 'undefined' && !window.document?.defaultView) return 'ref or nothing';
  if (as || !fromParent) return 'wrapper';
  // A parent that hands down a ref or a class relies on the child to pass it to an element.
  const isForwardRef = !!(type as { render?: unknown } | undefined)?.render;
  return fromParent.ref || fromParent.className || isForwardRef ? 'ref' : 'wrapper';
}

/** A `span` hides its content in SVG and in a `select`, as any tag does in a collection's own DOM. */
function showsChildren(wrapper: unknown, as: string | undefined): boolean {
  return isElement(wrapper) && (!!as || ('click' in wrapper && !wrapper.closest('select')));
}

function isText(child: ReactNode): boolean {
  const parts = [child].flat().filter((part) => part || part === 0);
  return parts.length > 0 && parts.every((part) => typeof part !== 'object');
}
