import {
  Directive,
  ElementRef,
  inject,
  input,
  type InputSignal,
  type InputSignalWithTransform,
  type OnDestroy,
  type OnInit,
  type Signal,
  untracked,
} from '@angular/core';
import type { Declared, EventData, EventName, Properties, TrackConfig } from '@trackcue/core';
import { TrackBinding, type TrackSource } from '@trackcue/core/dom';
import { TRACK_SCOPE } from './track-scope.directive';
import { Trackers } from './trackers';

/** What `[trackEvent]` takes: an event's name, a config, or a list of configs. */
export type Declaration<E> = E | Declared | readonly Declared[];

/** Reads `[trackData]` when an event is sent, so that a change of data costs nothing. */
class LiveData {
  constructor(private readonly signal: Signal<unknown>) {}

  get data(): Properties | undefined {
    return untracked(this.signal) as Properties | undefined;
  }
}

/** Declares events on an element: `[trackEvent]="config"`, or a name with `[trackData]`. */
@Directive({ selector: '[trackEvent]' })
export class TrackEventDirective<E extends EventName = EventName> implements OnInit, OnDestroy {
  /** An event's name, a config, or a list of configs. Null declares nothing. */
  readonly trackEvent: InputSignalWithTransform<Declaration<E>, Declaration<E>> = input(undefined, {
    // The cheapest way to hear of a change: `ngOnChanges` or an effect would cost each row more.
    transform: (declared: Declaration<E>): Declaration<E> => this.declare(declared),
  });
  /** The data of an event given by name. With configs, it goes under each one's own data. */
  readonly trackData: InputSignal<EventData<NoInfer<E>> | undefined> =
    input<EventData<NoInfer<E>>>();

  private readonly element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private readonly trackers = inject(Trackers);
  private readonly source: TrackSource = {
    tracker: this.trackers.current(),
    parent: inject(TRACK_SCOPE, { optional: true }),
  };
  private readonly binding = new TrackBinding();

  ngOnInit(): void {
    if (this.trackers.inBrowser) this.trackers.outsideZone(() => this.binding.attach(this.element));
  }

  ngOnDestroy(): void {
    this.binding.detach();
  }

  private declare(declared: Declaration<E>): Declaration<E> {
    const { binding, source } = this;
    const live = new LiveData(this.trackData);
    this.trackers.outsideZone(() => {
      if (typeof declared !== 'string') binding.update(declared, Object.assign(live, source));
      else binding.update(Object.assign(live, { event: declared }) satisfies TrackConfig, source);
    });
    return declared;
  }
}
