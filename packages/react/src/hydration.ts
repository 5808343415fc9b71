import type { Tracker } from '@trackcue/core';
import { holdViews, internalsOf, listen } from '@trackcue/core/internal';

const MAX_HOLD_MS = 2000;
const STEP_MS = 50;
/** For Safari, which has no `requestIdleCallback`. */
const BLIND_STEP_MS = 250;

/** Not from `NodeFilter`, which a test's hand-made globals may lack. */
const SHOW_COMMENT = 128;

// A server marks each <Suspense> with a comment.
const BOUNDARY = /^\$/;
const STREAMING_BOUNDARY = /^\$[?~]/;

/**
 * React hydrates each `<Suspense>` after the rest of the page, and `usePageView` may be inside one,
 * as Next.js requires for the query string. So views wait until it takes the hold over, or until
 * the page has arrived whole and React has run out of work.
 */
export function holdViewsWhileHydrating(tracker: Tracker): void {
  if (internalsOf(tracker).heldViews || !hasComment(BOUNDARY)) return;
  const releaseViews = holdViews(tracker);
  // A visitor who starts to scroll would take the waiting views off the screen.
  const stopListening = listen(window, ['wheel', 'pointerdown', 'keydown'], release);
  const limit = setTimeout(release, MAX_HOLD_MS);
  let isOver = false;

  function release(): void {
    isOver = true;
    clearTimeout(limit);
    stopListening();
    releaseViews();
  }

  function wait(): void {
    const look = (): void => (isOver || !hasComment(STREAMING_BOUNDARY) ? release() : wait());
    if (typeof requestIdleCallback === 'undefined') setTimeout(look, BLIND_STEP_MS);
    else setTimeout(() => requestIdleCallback(look), STEP_MS);
  }

  wait();
}

function hasComment(pattern: RegExp): boolean {
  const comments = globalThis.document?.createTreeWalker?.(document, SHOW_COMMENT);
  while (comments?.nextNode()) if (pattern.test(comments.currentNode.nodeValue!)) return true;
  return false;
}
