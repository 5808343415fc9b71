import {
  Directive,
  ElementRef,
  inject,
  input,
  type InputSignal,
  type OnChanges,
  type OnDestroy,
} from '@angular/core';
import type { CheckedConfig, EventData, EventName, Properties } from '@trackcue/core';
import { TrackBinding } from '@trackcue/core/dom';
import { TRACK_SCOPE } from './track-scope.directive';
import { Trackers } from './trackers';

type Declared = CheckedConfig | null | undefined | false;

/** Declares events on an element: `[trackEvent]="config"`, or a name with `[trackData]`. */
@Directive({ selector: '[trackEvent]' })
export class TrackEventDirective<E extends EventName = EventName> implements OnChanges, OnDestroy {
  /** An event's name, a config, or a list of configs. Null declares nothing. */
  readonly trackEvent: InputSignal<E | Declared | readonly Declared[]> = input<
    E | Declared | readonly Declared[]
  >();
  /** The data of an event given by name. With configs, it goes under each one's own data. */
  readonly trackData: InputSignal<EventData<NoInfer<E>> | undefined> =
    input<EventData<NoInfer<E>>>();

  private readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private readonly trackers = inject(Trackers);
  private readonly tracker = this.trackers.current();
  private readonly scope = inject(TRACK_SCOPE, { optional: true });
  private readonly binding = new TrackBinding();

  // A hook and not an effect: it costs less, and nothing is scheduled.
  ngOnChanges(): void {
    const { binding, tracker, scope: parent, trackers } = this;
    if (!trackers.inBrowser) return;
    const declared = this.trackEvent();
    const data = this.trackData();
    trackers.outsideZone(() => {
      if (typeof declared === 'string')
        binding.update({ event: declared, data }, { tracker, parent });
      else binding.update(declared, { tracker, parent, data: data as Properties | undefined });
      binding.attach(this.element);
    });
  }

  ngOnDestroy(): void {
    this.binding.detach();
  }
}
