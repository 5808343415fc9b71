import {
  Directive,
  ElementRef,
  inject,
  input,
  type InputSignal,
  type InputSignalWithTransform,
  type OnDestroy,
  type OnInit,
} from '@angular/core';
import type { Declared, EventData, EventName } from '@trackcue/core';
import { TrackBinding } from '@trackcue/core/dom';
import { DataScope, NamedEvent } from './live-data';
import { TRACK_SCOPE } from './track-scope.directive';
import { Trackers } from './trackers';
import { warnOfAbsentHost } from './warnings';

/** What `[trackEvent]` takes: an event's name, a config, or a list of configs. */
export type Declaration<E> = E | Declared | readonly Declared[];

/** Declares events on an element: `[trackEvent]="config"`, or a name with `[trackData]`. */
@Directive({ selector: '[trackEvent]' })
export class TrackEventDirective<E extends EventName = EventName> implements OnInit, OnDestroy {
  /** An event's name, a config, or a list of configs. Null declares nothing. */
  readonly trackEvent: InputSignalWithTransform<Declaration<E>, Declaration<E>> = input(undefined, {
    // The cheapest way to hear of a change: a lifecycle hook or an effect would cost each row more.
    transform: (declared: Declaration<E>): Declaration<E> => {
      if (this.binding) this.declare(declared);
      return declared;
    },
  });
  /** The data of an event given by name. With configs, it goes under each one's own data. */
  readonly trackData: InputSignal<EventData<NoInfer<E>> | undefined> =
    input<EventData<NoInfer<E>>>();

  private readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private readonly trackers = inject(Trackers);
  private readonly source = this.trackers.source(inject(TRACK_SCOPE, { optional: true }));
  /** Made in `ngOnInit`, when the element is in its place, and never on a server. */
  private binding?: TrackBinding;

  ngOnInit(): void {
    if (!this.trackers.inBrowser) return;
    this.binding = new TrackBinding();
    this.binding.attach(this.element);
    this.declare(this.trackEvent());
    if (typeof ngDevMode === 'undefined' || ngDevMode)
      this.trackers.outsideZone(() => warnOfAbsentHost(this.element));
  }

  ngOnDestroy(): void {
    this.binding?.detach();
  }

  private declare(declared: Declaration<E>): void {
    const { binding, source, trackData } = this;
    this.trackers.outsideZone(() => {
      if (typeof declared === 'string')
        binding!.update(new NamedEvent(declared, trackData), source);
      else binding!.update(declared, new DataScope(source, trackData));
    });
  }
}
