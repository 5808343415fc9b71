import { inject, InjectionToken } from '@angular/core';
import type { Scope } from '@trackcue/core/internal';
import { Trackers } from './trackers';

export interface AppScope extends Scope {
  /** Carried here to save each row of a list a second look-up in the injectors. */
  readonly trackers: Trackers;
}

/**
 * The nearest `[trackScope]`, or else the app's own scope, which has no data. A token of its own,
 * so that an app with no scopes does not bundle the directive.
 */
export const TRACK_SCOPE = new InjectionToken<AppScope>('TRACK_SCOPE', {
  factory: () => ({ trackers: inject(Trackers) }),
});
