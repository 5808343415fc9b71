import { Directive, ElementRef, inject, input, type OnDestroy } from '@angular/core';
import { record } from '../page';

/** The least that an app could write for itself: one observer for each element, and no rules. */
@Directive({ selector: '[appOnFirstView]' })
export class OnFirstView implements OnDestroy {
  readonly appOnFirstView = input<object>();

  private readonly observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some((it) => it.intersectionRatio >= 0.1)) return;
      this.observer.disconnect();
      record();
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
