import { shares, SimulatedObserver } from './observer';
import { override } from './override';
import { testWindow } from './page';
import { rewatchViews, viewsOn } from './tracked-views';

const NAME = 'IntersectionObserver';

/**
 * Makes the simulated observer the page's own, for as long as a tracked element is in view. No
 * runner's hook says when a test ends, so the property checks that each time it is read, and
 * gives way to the original once those elements have left the view or been unmounted.
 */
export function installObserver(near: Element): void {
  const page = testWindow() as unknown as Record<string, unknown>;
  if (page[NAME] === SimulatedObserver) return;

  let starting = true;
  const restore = override(page, NAME, {
    get() {
      if (starting || [...shares.keys()].some((element) => viewsOn(element).length)) {
        return SimulatedObserver;
      }
      restore();
      shares.clear();
      return page[NAME];
    },
    set(value) {
      restore();
      page[NAME] = value;
    },
  });
  shares.clear();
  rewatchViews(near);
  starting = false;
}
