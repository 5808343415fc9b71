import { internalsOf } from '../../tracker/internals';
import type { UserTracker } from '../../tracker/types';

/**
 * Holds views back for a page view that is on its way. Gives the function that lets them go, which
 * does nothing once a newer hold has taken over.
 */
export function holdViews(tracker: UserTracker): () => void {
  const internals = internalsOf(tracker);
  const held = (internals.heldViews = new Set(internals.heldViews));
  return () => {
    if (internals.heldViews !== held) return;
    internals.heldViews = undefined;
    for (const resume of held) resume();
  };
}
