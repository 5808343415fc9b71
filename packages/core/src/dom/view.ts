import type { ViewOptions } from '../contract/track-config';
import type { Internals } from '../tracker/internals';
import { isPageShown, onPageShownChange } from './page-shown';
import { watchVisibility } from './visibility';

/**
 * Counts one view for each entry of the element into the viewport, once it has stayed there for
 * the dwell in a tab that is shown. With no element, it is in view from now on.
 * Gives the undo function.
 */
export function watchViews(
  element: Element | null,
  options: ViewOptions,
  tracker: () => Internals,
  onView: () => void,
): () => void {
  let inView = false;
  let counted = false;
  let dwelling: ReturnType<typeof setTimeout> | undefined;
  let stopPageWatch: (() => void) | undefined;

  function count(): void {
    if (!inView || counted) return;
    const { heldViews } = tracker();
    if (heldViews) return void heldViews.add(update);
    counted = true;
    onView();
  }

  function update(): void {
    clearTimeout(dwelling);
    if (!inView || counted || !isPageShown()) return;
    if (options.dwell) dwelling = setTimeout(count, options.dwell);
    else count();
  }

  function setInView(value: boolean): void {
    if (value === inView) return;
    inView = value;
    counted = false;
    stopPageWatch?.();
    if (inView) stopPageWatch = onPageShownChange(update);
    update();
  }

  let stop: (() => void) | undefined;
  if (!element) setInView(true);
  else if (typeof IntersectionObserver !== 'undefined')
    stop = watchVisibility(element, options, setInView);
  return () => {
    stop?.();
    setInView(false);
  };
}
