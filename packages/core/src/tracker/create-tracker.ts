import type { TrackingAdapter } from '../contract/adapter';
import { pageGlobals } from '../environment';
import { internalsOf, type Runner } from './internals';
import { createPipeline } from './pipeline';
import { createReporter } from './reporter';
import type { Tracker, TrackerOptions } from './types';
import { copyProperties, createUserTracker, type User } from './user-tracker';

type TrackerHook = Record<symbol, ((tracker: Tracker) => void) | undefined>;

/** Creates a tracker, and starts its adapters unless consent is still to come. */
export function createTracker(options: TrackerOptions): Tracker {
  const properties = { ...copyProperties(options.properties) };
  const user: User = { properties };
  const runner: Runner = { run: (work) => work() };
  const reporter = createReporter(options.onError);
  const pipeline = createPipeline(options, reporter.report, () => user.properties);

  const tracker: Tracker = {
    ...createUserTracker(user, pipeline, reporter.report, runner),
    forUser: (id) =>
      createUserTracker({ id: id?.toString(), properties }, pipeline, reporter.report, runner),
    subscribe: reporter.subscribe,
    setConsent: (state) =>
      runner.run(() => {
        internalsOf(tracker).onConsent?.(state);
        pipeline.setConsent(state);
      }),
    dispose: () => runner.run(pipeline.dispose),
    // As another tracker's adapter.
    ...{ name: 'tracker', init: pipeline.init, revoke: () => pipeline.setBlocked(true) },
  };
  // Lets a browser test, whose script runs before the app's, hear every tracker on the page.
  (pageGlobals() as TrackerHook | undefined)?.[Symbol.for('trackcue.onTracker')]?.(tracker);
  return tracker;
}

/** A tracker as it is; a bare adapter in a tracker of its own; for none, one that does nothing. */
export function toTracker(adapter?: TrackingAdapter | null): Tracker {
  if (adapter && internalsOf(adapter)) return adapter as Tracker;
  return createTracker({ adapters: adapter ? [adapter] : [] });
}
