import type { ViewOptions } from '../contract/track-config';
import type { Internals } from '../tracker/internals';
import { isPageShown, onPageShownChange } from './page-shown';
import { watchVisibility } from './visibility';

export interface Viewer extends Readonly<Pick<Internals, 'heldViews'>> {
  fire(): void;
}

/**
 * Counts one view for each entry of the element into the viewport. With no element, it is in view
 * from now on. Gives the undo function.
 */
export function watchViews(
  element: Element | null,
  options: ViewOptions,
  viewer: Viewer,
): (() => void) | undefined {
  if (!element) return startStay(options, viewer);
  if (typeof IntersectionObserver === 'undefined') return undefined;
  let endStay: (() => void) | undefined;
  const stop = watchVisibility(element, options, (visible) => {
    if (visible) endStay ??= startStay(options, viewer);
    else endStay = void endStay?.();
  });
  return () => {
    stop();
    endStay?.();
  };
}

/** One stay in the viewport: fires once it has lasted the dwell in a tab that is shown. */
function startStay({ dwell }: ViewOptions, viewer: Viewer): () => void {
  let over = false;
  let dwelling: ReturnType<typeof setTimeout> | undefined;
  const stopPageWatch = onPageShownChange(restart);

  function end(): void {
    over = true;
    clearTimeout(dwelling);
    stopPageWatch();
  }

  function count(): void {
    if (viewer.heldViews) return void viewer.heldViews.add(restart);
    end();
    viewer.fire();
  }

  function restart(): void {
    clearTimeout(dwelling);
    if (over || !isPageShown()) return;
    if (dwell) dwelling = setTimeout(count, dwell);
    else count();
  }

  restart();
  return end;
}
