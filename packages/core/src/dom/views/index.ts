import { internalsOf } from '../../tracker/internals';
import { isPageShown, onPageShownChange } from './page-shown';
import { followSentView, noteSentView, type Viewer } from './repeats';
import { Visibility } from './visibility';

/**
 * Counts one view for each entry of the element into the viewport. With no element, it is in view
 * from now on. Gives the undo function.
 */
export function watchViews(element: Element | null, viewer: Viewer): () => void {
  const views = new Views(element, viewer);
  return views.stop.bind(views);
}

class Views {
  readonly #element: Element | null;
  readonly #viewer: Viewer;
  readonly #visibility?: Visibility;
  #endStay?: () => void;
  #stopFollowing?: () => void;

  constructor(element: Element | null, viewer: Viewer) {
    this.#element = element;
    this.#viewer = viewer;
    if (viewer.hasFired) this.#stopFollowing = followSentView(element, viewer);
    if (viewer.isSpent) return;
    if (!element) this.onVisibility(true);
    else if (typeof IntersectionObserver !== 'undefined')
      this.#visibility = new Visibility(element, viewer.config, this);
  }

  onVisibility(isVisible: boolean): void {
    if (isVisible) this.#endStay ??= startStay(this.#viewer, this.#count.bind(this));
    else this.#endStay = void this.#endStay?.();
  }

  stop(): void {
    this.#visibility?.stop();
    this.#stopFollowing?.();
    this.#endStay?.();
  }

  #count(): void {
    const viewer = this.#viewer;
    noteSentView(viewer);
    this.#stopFollowing ??= followSentView(this.#element, viewer);
    viewer.prepare()();
    if (viewer.isSpent) this.#visibility?.stop();
  }
}

/** One stay in the viewport: counts once it has lasted the dwell in a tab that is shown. */
function startStay(viewer: Viewer, count: () => void): () => void {
  const dwell = viewer.config.view?.dwell;
  let over = false;
  let dwelling: ReturnType<typeof setTimeout> | undefined;
  let stopPageWatch: (() => void) | undefined;

  function end(): void {
    over = true;
    clearTimeout(dwelling);
    stopPageWatch?.();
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
  // Most stays are over at once, and this listener is costly: the browser's own process hears of it.
  if (!over) stopPageWatch = onPageShownChange(restart);
  return end;
}
