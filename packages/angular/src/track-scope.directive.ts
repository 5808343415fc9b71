import {
  Directive,
  inject,
  InjectionToken,
  input,
  type InputSignal,
  untracked,
} from '@angular/core';
import type { Properties } from '@trackcue/core';
import type { Scope } from '@trackcue/core/internal';

// A token of its own, so that an app with no scopes does not bundle the directive.
export const TRACK_SCOPE = new InjectionToken<Scope>('TRACK_SCOPE');

function createScope(): Scope {
  const { trackScope } = inject(TrackScopeDirective);
  return {
    parent: inject(TRACK_SCOPE, { optional: true, skipSelf: true }),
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
