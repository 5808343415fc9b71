import { installObserver } from './install';
import { setShare } from './observer';
import { viewedAt } from './tracked-views';

export { whilePageHidden } from './page';

export interface EnterViewOptions {
  /** How much of the element is visible, from 0 to 1. All of it, unless set. */
  share?: number;
}

/** Brings an element into view, with the tracked elements inside it, or else the one around it. */
export function enterView(element: Element, { share = 1 }: EnterViewOptions = {}): void {
  if (!(share >= 0 && share <= 1)) {
    throw new RangeError(`A share runs from 0 to 1, so half is 0.5. Got ${share}.`);
  }
  const targets = viewedAt(element);
  if (!targets.length) {
    throw new Error(
      `No view event is declared on, inside or around this <${element.localName}>. Check that it has rendered, that tracking is provided, and that the event's name ends with :viewed.`,
    );
  }
  installObserver(element);
  for (const target of targets) setShare(target, share);
}

/** Takes out of view what `enterView` would bring into it. */
export function leaveView(element: Element): void {
  for (const target of viewedAt(element)) setShare(target, 0);
}

/** Keeps an element in view for `ms`, then takes it out. Fake timers are advanced, not awaited. */
export async function viewFor(
  element: Element,
  ms: number,
  options?: EnterViewOptions,
): Promise<void> {
  if (!Number.isFinite(ms) || ms < 0) {
    throw new RangeError(`viewFor(element, ms, options?) needs milliseconds. Got ${String(ms)}.`);
  }
  enterView(element, options);
  try {
    // Jest's and Vitest's fake timers both hang their clock on the functions that they replace.
    const { clock } = setTimeout as { clock?: { tickAsync(ms: number): Promise<unknown> } };
    await (clock ? clock.tickAsync(ms) : new Promise((resolve) => setTimeout(resolve, ms)));
  } finally {
    leaveView(element);
  }
}
