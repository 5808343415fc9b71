import { lineage } from './tracked-views';

/** The visible share of each element that a test has brought into view. */
export const shares = /* @__PURE__ */ new Map<Element, number>();

const observers = /* @__PURE__ */ new Set<SimulatedObserver>();

type Entry = Partial<IntersectionObserverEntry>;

/** An IntersectionObserver that reads `shares` in place of a layout. */
export class SimulatedObserver {
  readonly targets = new Set<Element>();

  constructor(private callback: (entries: Entry[], observer: SimulatedObserver) => void) {}

  observe(target: Element): void {
    this.targets.add(target);
    observers.add(this);
    // As in a browser, the first entry comes later.
    if (shares.has(target)) void Promise.resolve().then(() => this.report(target));
  }

  unobserve(target: Element): void {
    this.targets.delete(target);
    if (!this.targets.size) observers.delete(this);
  }

  disconnect(): void {
    for (const target of this.targets) this.unobserve(target);
  }

  takeRecords(): Entry[] {
    return [];
  }

  report(target: Element): void {
    if (this.targets.has(target)) this.callback([entryFor(target)], this);
  }
}

export function setShare(element: Element, share: number): void {
  if (share) shares.set(element, share);
  else shares.delete(element);
  for (const observer of [...observers]) observer.report(element);
}

function square(side: number): DOMRectReadOnly {
  const box = { x: 0, y: 0, top: 0, left: 0, right: side, bottom: side, width: side, height: side };
  return { ...box, toJSON: () => box };
}

/** The element is a small square in a large viewport, so only its share decides. */
function entryFor(target: Element): Entry {
  const view = target.ownerDocument.defaultView;
  const hasBox = lineage(target).every((node) => view?.getComputedStyle(node).display !== 'none');
  const share = hasBox ? (shares.get(target) ?? 0) : 0;
  return {
    target,
    isIntersecting: share > 0,
    intersectionRatio: share,
    boundingClientRect: square(100),
    intersectionRect: square(100 * Math.sqrt(share)),
    rootBounds: square(1000),
  };
}
