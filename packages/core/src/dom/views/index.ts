import { internalsOf } from '../../tracker/internals';
import { isPageShown, onPageShownChange } from './page-shown';
import { followSentView, noteSentView, type Viewer } from './repeats';
import { watchVisibility } from './visibility';

/**
 * Counts one view for each entry of the element into the viewport. With no element, it is in view
 * from now on. Gives the undo function.
 */
export function watchViews(element: Element | null, viewer: Viewer): () => void {
  let endStay: (() => void) | undefined;
  let stopLooking: (() => void) | undefined;
  let stopFollowing = viewer.hasFired ? followSentView(element, viewer) : undefined;

  function onChange(visible: boolean): void {
    if (visible) endStay ??= startStay(viewer, count);
    else endStay = void endStay?.();
  }

  function count(): void {
    noteSentView(viewer);
    stopFollowing ??= followSentView(element, viewer);
    viewer.prepare()();
    if (viewer.isSpent) stopLooking = void stopLooking?.();
  }

  if (!viewer.isSpent) {
    if (!element) onChange(true);
    else if (globalThis.IntersectionObserver)
      stopLooking = watchVisibility(element, viewer.config, onChange);
  }
  return () => {
    stopLooking?.();
    stopFollowing?.();
    endStay?.();
  };
}

/** One stay in the viewport: counts once it has lasted the dwell in a tab that is shown. */
function startStay(viewer: Viewer, count: () => void): () => void {
  const dwell = viewer.config.view?.dwell;
  let over = false;
  let dwelling: ReturnType<typeof setTimeout> | undefined;
  const stopPageWatch = onPageShownChange(restart);

  function end(): void {
    over = true;
    clearTimeout(dwelling);
    stopPageWatch();
  }

  function finish(): void {
    if (internalsOf(viewer.source.tracker).heldViews?.add(restart)) return;
    end();
    count();
  }

  function restart(): void {
    clearTimeout(dwelling);
    if (over || !isPageShown()) return;
    if (dwell) dwelling = setTimeout(finish, dwell);
    else finish();
  }

  restart();
  return end;
}
