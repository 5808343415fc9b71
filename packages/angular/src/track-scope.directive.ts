import { Directive, inject, input, type InputSignal, untracked } from '@angular/core';
import type { Properties } from '@trackcue/core';
import { type AppScope, TRACK_SCOPE } from './scope';

function createScope(): AppScope {
  const { trackScope } = inject(TrackScopeDirective);
  const parent = inject(TRACK_SCOPE, { skipSelf: true });
  return {
    parent,
    trackers: parent.trackers,
    // Untracked, or an `effect` that sends an event would send it again when the scope changes.
    get data() {
      return untracked(trackScope);
    },
  };
}

/** Adds data to every event declared on or inside its element, under the event's own. */
@Directive({
  selector: '[trackScope]',
  providers: [{ provide: TRACK_SCOPE, useFactory: createScope }],
})
export class TrackScopeDirective {
  readonly trackScope: InputSignal<Properties | null | undefined> = input<Properties | null>();
}
