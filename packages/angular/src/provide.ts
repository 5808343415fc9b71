import { type EnvironmentProviders, InjectionToken, type Provider } from '@angular/core';
import type { TrackingAdapter } from '@trackcue/core';

/** The tracker, or bare adapter, that events go to. With none provided, they go nowhere. */
export const TRACKING_ADAPTER = new InjectionToken<TrackingAdapter>('TRACKING_ADAPTER', {
  factory: () => ({ track() {} }),
});

/** An optional part of the set-up, such as `withPageViews()`. */
export interface TrackingFeature {
  readonly providers: EnvironmentProviders;
}

/** Sends the events of an app, a route or a component to a tracker or a bare adapter. */
export function provideTrackingAdapter(adapter: TrackingAdapter): Provider;
export function provideTrackingAdapter(
  adapter: TrackingAdapter,
  ...features: TrackingFeature[]
): (Provider | EnvironmentProviders)[];
export function provideTrackingAdapter(
  adapter: TrackingAdapter,
  ...features: TrackingFeature[]
): (Provider | EnvironmentProviders)[] {
  return [
    { provide: TRACKING_ADAPTER, useValue: adapter },
    features.map((it) => it.providers),
  ].flat();
}
