import type { ViewOptions } from '../contract/track-config';
import { observe } from './intersections';

const HIDDEN_POLL_MS = 500;
/** Layout rounds to fractions of a pixel, so a wholly visible element may measure 99.9%. */
const TOLERANCE = 0.995;

/**
 * Tells `onChange` whether enough of the element is on screen; it may repeat itself.
 * Gives the undo function.
 */
export function watchVisibility(
  element: Element,
  options: ViewOptions,
  onChange: (visible: boolean) => void,
): () => void {
  const threshold = Math.min(options.threshold ?? 0.1, 1) * TOLERANCE;
  let ratio = threshold;
  let poll: ReturnType<typeof setTimeout> | undefined;
  let stop = observe(element, ratio, options, onEntry);

  function restart(): void {
    stop();
    stop = observe(element, ratio, options, onEntry);
  }

  function onEntry(entry: Partial<IntersectionObserverEntry>): void {
    const { isIntersecting, boundingClientRect: box } = entry;
    if (poll) clearTimeout(poll);
    // Most entries end here, before any more of their rectangles has been built.
    if (!isIntersecting && box?.width) return onChange(false);
    const { rootBounds, intersectionRatio = 1 } = entry;
    // An app test's mock gives no geometry, or jsdom's empty one with no viewport.
    if (!box || (!rootBounds && !box.width && window.parent === window)) {
      return onChange(!!isIntersecting);
    }
    if (!box.width && !box.height && getComputedStyle(element).display === 'contents') {
      stop();
      stop = watchChildren(element, options, onChange);
      return;
    }
    if (!isIntersecting) return onChange(false);
    if (
      !box.width ||
      !box.height ||
      getComputedStyle(element).visibility.match(/hidden|collapse/)
    ) {
      // No observer tells when such an element is shown.
      poll = setTimeout(restart, HIDDEN_POLL_MS);
      return onChange(false);
    }
    // The observer measures a share of the element, so ask less of one that outgrows the viewport.
    const { width = innerWidth, height = innerHeight } = rootBounds ?? {};
    const needed = threshold * Math.min(1, width / box.width) * Math.min(1, height / box.height);
    if (needed !== ratio) {
      ratio = needed;
      restart();
    }
    onChange(intersectionRatio > 0 && intersectionRatio >= needed * TOLERANCE);
  }

  return () => {
    clearTimeout(poll);
    stop();
  };
}

/** An element with `display: contents` has no box: it is visible while any of its children is. */
function watchChildren(
  host: Element,
  options: ViewOptions,
  onChange: (visible: boolean) => void,
): () => void {
  const watched = new Map<Element, () => void>();
  const visible = new Set<Element>();

  function set(child: Element, isVisible: boolean): void {
    visible[isVisible ? 'add' : 'delete'](child);
    onChange(visible.size > 0);
  }

  function sync(): void {
    const content = host.shadowRoot ?? host;
    const children = [...content.children];
    // Bare text cannot be observed; the box that it is laid out in stands for it.
    if (!children.length && content.textContent?.trim()) children.push(boxAround(host));
    for (const child of children) {
      if (!watched.has(child))
        watched.set(
          child,
          watchVisibility(child, options, (is) => set(child, is)),
        );
    }
    for (const [child, stop] of watched) {
      if (children.includes(child)) continue;
      stop();
      watched.delete(child);
      set(child, false);
    }
  }

  const mutations = new MutationObserver(sync);
  mutations.observe(host.shadowRoot ?? host, { childList: true });
  sync();
  return () => {
    mutations.disconnect();
    for (const stop of watched.values()) stop();
    watched.clear();
  };
}

function boxAround(element: Element): Element {
  const parent = element.parentElement ?? document.body;
  return getComputedStyle(parent).display === 'contents' ? boxAround(parent) : parent;
}
