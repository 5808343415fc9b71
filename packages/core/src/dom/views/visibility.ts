import type { TrackConfig, ViewOptions } from '../../contract/track-config';
import { observe } from './intersections';
import { largestShare, parentOf } from './room';

const POLL_MS = 200;
/** Layout rounds to fractions of a pixel, so a wholly visible element may measure 99.9%. */
const TOLERANCE = 0.995;
const DEFAULTS = {};

/**
 * Tells `onChange` whether enough of the element is on screen; it may repeat itself.
 * Gives the undo function.
 */
export function watchVisibility(
  element: Element,
  config: TrackConfig,
  onChange: (visible: boolean) => void,
): () => void {
  const options: ViewOptions = config.view ?? DEFAULTS;
  const threshold = Math.min(options.threshold ?? 0.1, 1) * TOLERANCE;
  let ratio = threshold;
  let poll: ReturnType<typeof setTimeout> | undefined;
  let stop = observe(element, ratio, options, onEntry);

  function restart(): void {
    stop();
    stop = observe(element, ratio, options, onEntry);
  }

  /** No observer tells when a visible element fades out, as a carousel's slide does. */
  function pollPaint(): void {
    if (isPainted(element)) poll = setTimeout(pollPaint, POLL_MS);
    else {
      restart();
      onChange(false);
    }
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
      stop = watchChildren(element, config, onChange);
      return;
    }
    if (!isIntersecting) return onChange(false);
    // No observer tells of a change of style, so such an element is looked at again.
    if (!box.width || !box.height || !isPainted(element)) {
      poll = setTimeout(restart, POLL_MS);
      return onChange(false);
    }
    // The observer measures a share of the element, so ask less of one that outgrows its room.
    const needed =
      intersectionRatio >= threshold
        ? threshold
        : threshold * largestShare(element, entry as IntersectionObserverEntry, options.root);
    if (needed !== ratio) {
      ratio = needed;
      restart();
    }
    const isVisible = intersectionRatio > 0 && intersectionRatio >= needed * TOLERANCE;
    // An entry without a time is a test's, whose fake timers must be able to run out.
    if (entry.time) {
      // Nor does an observer tell when a frame from another origin has no more room to give.
      if (!isVisible && !rootBounds) poll = setTimeout(restart, POLL_MS);
      if (isVisible && (options.dwell || config.once === false))
        poll = setTimeout(pollPaint, POLL_MS);
    }
    onChange(isVisible);
  }

  return () => {
    clearTimeout(poll);
    stop();
  };
}

function isPainted(element: Element): boolean {
  return (
    // This also knows of a transparent ancestor.
    element.checkVisibility?.({ checkOpacity: true }) !== false &&
    !/hidden|collapse/.test(getComputedStyle(element).visibility)
  );
}

/** An element with `display: contents` has no box: it is visible while any of its children is. */
function watchChildren(
  host: Element,
  config: TrackConfig,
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
          watchVisibility(child, config, (is) => set(child, is)),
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
  const parent = parentOf(element) ?? document.body;
  return getComputedStyle(parent).display === 'contents' ? boxAround(parent) : parent;
}
