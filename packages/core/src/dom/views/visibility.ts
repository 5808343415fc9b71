import type { TrackConfig, ViewOptions } from '../../contract/track-config';
import { type VisibilityListener, watchChildren } from './children';
import { type Entry, type EntryListener, observe, type Pool, unobserve } from './intersections';
import { largestShare } from './room';

const POLL_MS = 200;
/** Layout rounds to fractions of a pixel, so a wholly visible element may measure 99.9%. */
const TOLERANCE = 0.995;
const DEFAULTS: ViewOptions = {};

/** Watches one element. A class, since a long list has one for each row and closures cost more. */
export class Visibility implements EntryListener {
  readonly #element: Element;
  readonly #config: TrackConfig;
  readonly #listener: VisibilityListener;
  #pool?: Pool;
  #poll?: ReturnType<typeof setTimeout>;
  #stopChildren?: () => void;

  constructor(element: Element, config: TrackConfig, listener: VisibilityListener) {
    this.#element = element;
    this.#config = config;
    this.#listener = listener;
    this.#observe(this.#threshold);
  }

  get #options(): ViewOptions {
    return this.#config.view ?? DEFAULTS;
  }

  get #threshold(): number {
    return Math.min(this.#options.threshold ?? 0.1, 1) * TOLERANCE;
  }

  stop(): void {
    if (this.#poll) clearTimeout(this.#poll);
    if (this.#pool) unobserve(this.#element, this.#pool, this);
    this.#pool = undefined;
    this.#stopChildren?.();
  }

  onEntry(entry: Entry, box: DOMRectReadOnly | undefined): void {
    // Another listener to the same entry may have stopped this one.
    if (!this.#pool) return;
    if (this.#poll) clearTimeout(this.#poll);
    // Most entries end here, before any more of their rectangles has been built.
    const isAway = !entry.isIntersecting && box?.width;
    this.#listener.onVisibility(!isAway && !!this.#judge(entry, box));
  }

  #judge(entry: Entry, box: DOMRectReadOnly | undefined): boolean | void {
    const element = this.#element;
    const { isIntersecting, rootBounds, intersectionRatio = 1 } = entry;
    // An app test's mock gives no geometry, or jsdom's empty one with no viewport.
    if (!box || (!rootBounds && !box.width && window.parent === window)) return !!isIntersecting;
    if (!box.width && !box.height && getComputedStyle(element).display === 'contents') {
      this.stop();
      this.#stopChildren = watchChildren(
        element,
        (child, listener) => new Visibility(child, this.#config, listener),
        this.#listener,
      );
      return false;
    }
    if (!isIntersecting) return false;
    // No observer tells when an element with no area gets one.
    if (!box.width || !box.height) return this.#lookAgain();
    if (!isPainted(element)) return this.#awaitPaint(true);
    // The observer measures a share of the element, so ask less of one that outgrows its room.
    let needed = this.#threshold;
    if (intersectionRatio < needed)
      needed *= largestShare(element, entry as IntersectionObserverEntry, this.#options.root);
    if (needed !== this.#pool!.ratio) this.#observe(needed);
    const isVisible = intersectionRatio > 0 && intersectionRatio >= needed * TOLERANCE;
    // An entry without a time is a test's, whose fake timers must be able to run out.
    if (entry.time) {
      // Nor does an observer tell when a frame from another origin has no more room to give.
      if (!isVisible && !rootBounds) this.#lookAgain();
      if (isVisible && (this.#options.dwell || this.#config.once === false))
        this.#awaitPaint(false);
    }
    return isVisible;
  }

  /** Brings a fresh entry. */
  #observe(ratio = this.#pool!.ratio): void {
    this.stop();
    this.#pool = observe(this.#element, ratio, this.#options, this);
  }

  #lookAgain(): void {
    this.#poll = setTimeout(() => this.#observe(), POLL_MS);
  }

  /** No observer tells when an element fades in or out where it stands, as a carousel's slide does. */
  #awaitPaint(awaited: boolean): void {
    this.#poll = setTimeout(() => {
      if (isPainted(this.#element) !== awaited) return this.#awaitPaint(awaited);
      this.#observe();
      this.#listener.onVisibility(false);
    }, POLL_MS);
  }
}

function isPainted(element: Element): boolean {
  return (
    // This also knows of a transparent ancestor.
    element.checkVisibility?.({ checkOpacity: true }) !== false &&
    !/hidden|collapse/.test(getComputedStyle(element).visibility)
  );
}
