import { type EnvironmentProviders, inject, InjectionToken, type Provider } from '@angular/core';
import { TRACKING_ADAPTER, type TrackingFeature } from '@trackcue/angular';
import { createTracker, type TrackerOptions } from '@trackcue/core';
import { createRecorder, type Recorder, type RecorderOptions } from '@trackcue/core/testing';

/** The recorder of `provideTrackingRecorder()`: `TestBed.inject(TRACKING_RECORDER)`. */
export const TRACKING_RECORDER = new InjectionToken<Recorder>('TRACKING_RECORDER');

export interface TrackingRecorderOptions
  extends RecorderOptions, Omit<TrackerOptions, 'adapters'> {}

/** Takes the place of `provideTrackingAdapter` in a test. Each test gets a new tracker and recorder. */
export function provideTrackingRecorder(
  { lexicon, ...options }: TrackingRecorderOptions = {},
  ...features: TrackingFeature[]
): (Provider | EnvironmentProviders)[] {
  return [
    { provide: TRACKING_RECORDER, useFactory: () => createRecorder({ lexicon }) },
    {
      provide: TRACKING_ADAPTER,
      useFactory: () => createTracker({ ...options, adapters: [inject(TRACKING_RECORDER)] }),
    },
    ...features.map((feature) => feature.providers),
  ];
}
