// A view that has been sent counts again after a page view, if its data has changed or its element
// has been off the page.
import { internalsOf, type Scope } from '../../tracker/internals';
import type { UserTracker } from '../../tracker/types';
import type { Armed } from '../tracked';

export interface Viewer extends Armed {
  readonly source: Scope & { readonly tracker: UserTracker };
  readonly isSpent: boolean;
  /** After how many page views it was last sent. */
  sentOnPage?: number;
  /** The data that it was last sent with, until its element leaves the page. */
  sentData?: string;
  /** Starts afresh, as if it had never been sent. */
  rearm(): void;
}

function describeData({ config, source }: Viewer): string {
  return internalsOf(source.tracker).describe(config.data, source);
}

export function noteSentView(viewer: Viewer): void {
  viewer.sentOnPage = internalsOf(viewer.source.tracker).pageViews;
  viewer.sentData = describeData(viewer);
}

/** Re-arms a sent view as soon as it may count again. Gives the undo function. */
export function followSentView(element: Element | null, viewer: Viewer): () => void {
  const internals = internalsOf(viewer.source.tracker);

  function check(): void {
    if (viewer.sentOnPage === internals.pageViews) return;
    // A router may keep a page for later by taking its elements out of the document.
    if (element?.isConnected === false || viewer.sentData !== describeData(viewer)) viewer.rearm();
  }

  internals.sentViews.add(check);
  if (viewer.sentOnPage !== internals.pageViews) recheckViews(viewer.source.tracker);
  return () => {
    internals.sentViews.delete(check);
    // Not at once: StrictMode takes away and puts back what has not left.
    void Promise.resolve().then(() => viewer.hasFired || (viewer.sentData = undefined));
  };
}

const due = /* @__PURE__ */ new Set<object>();

/**
 * Tells the sent views that their data may have changed. They look once the render has ended,
 * since it may also bring a page view that they must follow.
 */
export function recheckViews(tracker: UserTracker): void {
  const { pageViews, sentViews, runner } = internalsOf(tracker);
  if (!pageViews || due.has(sentViews)) return;
  due.add(sentViews);
  void runner.run(() =>
    Promise.resolve().then(() => {
      due.delete(sentViews);
      for (const check of sentViews) check();
    }),
  );
}
