import { inject, Injectable, NgZone, PLATFORM_ID } from '@angular/core';
import type { Tracker, TrackingAdapter } from '@trackcue/core';
import { internalsOf, toTracker } from '@trackcue/core/internal';
import { TRACKING_ADAPTER } from './provide';

/** The tracker of each adapter that this app provides, set to run outside Angular's zone. */
@Injectable({ providedIn: 'root' })
export class Trackers {
  readonly inBrowser = inject(PLATFORM_ID) === 'browser';
  private readonly zone = inject(NgZone);
  private readonly known = new WeakMap<TrackingAdapter, Tracker>();

  readonly outsideZone = <T>(work: () => T): T => this.zone.runOutsideAngular(work);

  /** The tracker for the current injection context. On a server, one that sends nothing. */
  current(): Tracker {
    if (!this.inBrowser) return toTracker();
    // A provider's factory may create the tracker, and with it start an SDK's timers.
    return this.outsideZone(() => {
      const adapter = inject(TRACKING_ADAPTER);
      let tracker = this.known.get(adapter);
      if (!tracker) {
        tracker = toTracker(adapter);
        internalsOf(tracker).runner.run = this.outsideZone;
        if (adapter) this.known.set(adapter, tracker);
      }
      return tracker;
    });
  }
}
