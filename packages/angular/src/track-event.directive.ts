import {
  Directive,
  ElementRef,
  inject,
  input,
  type InputSignal,
  type InputSignalWithTransform,
  type OnDestroy,
  type OnInit,
  untracked,
} from '@angular/core';
import type { Declared, EventData, EventName } from '@trackcue/core';
import { deferClick, TrackBinding } from '@trackcue/core/dom';
import { ElementScope, NamedEvent } from './live-data';
import { TRACK_SCOPE } from './scope';
import { warnOfAbsentHost, warnOfOutputTriggers } from './warnings';

/** What `[trackEvent]` takes: an event's name, a config, or a list of configs. */
export type Declaration<E> = E | Declared | readonly Declared[];

/** Declares events on an element: `[trackEvent]="config"`, or a name with `[trackData]`. */
@Directive({ selector: '[trackEvent]' })
export class TrackEventDirective<E extends EventName = EventName> implements OnInit, OnDestroy {
  /** An event's name, a config, or a list of configs. Null declares nothing. */
  readonly trackEvent: InputSignalWithTransform<Declaration<E>, Declaration<E>> = input(undefined, {
    // The cheapest way to hear of a change: a lifecycle hook or an effect would cost each row more.
    transform: this.onChange.bind(this),
  });
  /** The data of an event given by name. With configs, it goes under each one's own data. */
  readonly trackData: InputSignal<EventData<NoInfer<E>> | undefined> =
    input<EventData<NoInfer<E>>>();

  private readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private readonly scope = inject(TRACK_SCOPE);
  private readonly source = this.scope.trackers.source();
  /** Set while a lone click does without a binding, which most rows of a list never need. */
  private stopDeferring?: () => void;
  private binding?: TrackBinding;

  ngOnInit(): void {
    const { trackers } = this.scope;
    if (!trackers.inBrowser) return;
    trackers.outsideZone(() => {
      this.stopDeferring = deferClick(this.element, this.trackEvent(), this.arm.bind(this));
      if (!this.stopDeferring) this.declare(this.trackEvent());
      if (typeof ngDevMode === 'undefined' || ngDevMode) {
        warnOfAbsentHost(this.element);
        if (this.binding) warnOfOutputTriggers(this.element);
      }
    });
  }

  ngOnDestroy(): void {
    this.stopDeferring = void this.stopDeferring?.();
    this.binding?.detach();
  }

  private onChange(declared: Declaration<E>): Declaration<E> {
    // The first value comes before `ngOnInit`, when the element is not yet in its place.
    if (this.binding ?? this.stopDeferring) this.declare(declared);
    return declared;
  }

  private arm(): void {
    if (this.stopDeferring && !this.binding) this.declare(untracked(this.trackEvent));
  }

  private declare(declared: Declaration<E>): void {
    const { source, scope, trackData } = this;
    const binding = (this.binding ??= new TrackBinding());
    scope.trackers.outsideZone(() => {
      binding.attach(this.element);
      if (typeof declared === 'string')
        binding.update(new NamedEvent(declared, trackData), new ElementScope(source, scope));
      else binding.update(declared, new ElementScope(source, scope, trackData));
      // Last, so that the listeners keep their place among the page's own.
      this.stopDeferring = void this.stopDeferring?.();
    });
  }
}
