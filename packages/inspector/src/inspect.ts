import type { Lexicon, Tracker } from '@trackcue/core';
import { firingElement } from '@trackcue/core/dom';
import { internalsOf, warn } from '@trackcue/core/internal';
import { mountHost } from './host/mount-host';
import { createCallLog } from './log/call-log';
import { createCoverage } from './log/coverage';
import { createJudge } from './log/verdict';
import { createOverlay } from './overlay/overlay';
import { createPanel } from './panel/panel';

export interface InspectOptions {
  /** Adds a verdict to each call, and the Coverage tab. */
  lexicon?: Lexicon;
  /** Start with the panel open. Without it, it starts as a button in the corner. */
  open?: boolean;
  /** How many calls to keep. 500. */
  limit?: number;
}

const DEFAULT_LIMIT = 500;

/**
 * Shows the tracker's calls, from now on, in a panel on the page. Gives the function that removes
 * it. A page has one inspector: a second call replaces the first. On a server it does nothing.
 */
export function inspect(tracker: Tracker, options: InspectOptions = {}): () => void {
  if (typeof document === 'undefined') return () => {};
  if (!tracker || !internalsOf(tracker)) {
    warn('inspect() needs the tracker that createTracker() gave, not an adapter.');
    return () => {};
  }
  // Listeners and timers keep the zone that made them, so none causes Angular's change detection.
  const outsideZone = <T>(work: () => T): T => internalsOf(tracker).runner.run(work);

  return outsideZone(() => {
    const { lexicon, open = false } = options;
    const host = mountHost();
    const judge = createJudge(lexicon);
    const log = createCallLog(checkedLimit(options.limit), judge);
    const coverage = lexicon && createCoverage(lexicon, judge);
    const overlay = createOverlay(host);
    const panel = createPanel({ host, log, coverage, overlay, open });

    host.onRemove(
      tracker.subscribe((outcome) => {
        log.record(outcome, firingElement());
        coverage?.record(outcome);
        outsideZone(() => {
          panel.refresh();
          overlay.refresh();
        });
      }),
    );
    return () => outsideZone(host.remove);
  });
}

function checkedLimit(limit = DEFAULT_LIMIT): number {
  if (Number.isInteger(limit) && limit > 0) return limit;
  warn(`The inspector's limit must be a whole number above 0, not ${limit}.`);
  return DEFAULT_LIMIT;
}
