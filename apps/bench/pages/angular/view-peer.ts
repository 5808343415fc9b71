// Stands in for ng-track-event-directive, with its names. `--peer` puts the real one in its place.
import {
  Directive,
  ElementRef,
  inject,
  InjectionToken,
  input,
  type OnDestroy,
  type Provider,
} from '@angular/core';

interface Adapter {
  track(event: string, data: unknown): void;
}

const ADAPTER = new InjectionToken<Adapter>('ADAPTER');

export function provideTrackingAdapter(adapter: Adapter): Provider {
  return { provide: ADAPTER, useValue: adapter };
}

/** The least that an app could write for itself: one observer for each element, and no rules. */
@Directive({ selector: '[trackEvent]' })
export class TrackEventDirective implements OnDestroy {
  readonly trackEvent = input.required<{ event: string; data: unknown }>();

  private readonly adapter = inject(ADAPTER);
  private readonly observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some((it) => it.intersectionRatio >= 0.1)) return;
      this.observer.disconnect();
      this.adapter.track(this.trackEvent().event, this.trackEvent().data);
    },
    { threshold: 0.1 },
  );

  constructor() {
    this.observer.observe(inject<ElementRef<Element>>(ElementRef).nativeElement);
  }

  ngOnDestroy(): void {
    this.observer.disconnect();
  }
}
