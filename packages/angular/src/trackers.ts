import { inject, Injectable, NgZone, PLATFORM_ID, RendererFactory2 } from '@angular/core';
import type { Tracker, TrackingAdapter } from '@trackcue/core';
import type { TrackSource } from '@trackcue/core/dom';
import { internalsOf, toTracker } from '@trackcue/core/internal';
import { TRACKING_ADAPTER } from './provide';

interface Source extends TrackSource {
  readonly tracker: Tracker;
}

const injectAdapter = (): TrackingAdapter => inject(TRACKING_ADAPTER);

/** The tracker of each adapter that this app provides, set to run outside Angular's zone. */
@Injectable({ providedIn: 'root' })
export class Trackers {
  readonly inBrowser = inject(PLATFORM_ID) === 'browser';
  private readonly zone = inject(NgZone);
  private readonly renderers = inject(RendererFactory2);
  /** Weak, as a component may provide an adapter for each of its instances. */
  private readonly sources = new WeakMap<object, Source>();

  readonly outsideZone = <T>(work: () => T): T => this.zone.runOutsideAngular(work);

  /** Where the events of the current injection context go. On a server, that is nowhere. */
  source(): Source {
    // A provider's factory may create the tracker, and with it start an SDK's timers.
    const adapter = this.inBrowser ? this.outsideZone(injectAdapter) : undefined;
    return this.sources.get(adapter ?? this) ?? this.start(adapter);
  }

  private start(adapter?: TrackingAdapter): Source {
    const source: Source = {
      tracker: this.outsideZone(() => toTracker(adapter)),
      // The renderer knows key filters such as `keydown.enter`, and the app's event plugins.
      listen: (element, trigger, listener) =>
        this.renderers
          .createRenderer(null, null)
          .listen(element, trigger, () => this.outsideZone(listener)),
    };
    internalsOf(source.tracker).runner.run = this.outsideZone;
    this.sources.set(adapter ?? this, source);
    return source;
  }
}
