import type { EventMethods } from './events';
import type { People } from './people';
import { type Instance, isOptedOut, recordAlways } from './state';

export interface ConsentMethods {
  opt_out_tracking(options?: { delete_user?: boolean }): void;
  opt_in_tracking(options?: { track_event_name?: string; track_properties?: object }): void;
  has_opted_out_tracking(): boolean;
  has_opted_in_tracking(): boolean;
  clear_opt_in_out_tracking(): void;
}

export function consentMethods(
  instance: Instance,
  people: People,
  track: EventMethods['track'],
): ConsentMethods {
  return {
    opt_out_tracking({ delete_user = true } = {}) {
      if (delete_user) people.delete_user();
      instance.state.optedIn = false;
      recordAlways(instance, { type: 'consent', state: 'denied' });
    },
    opt_in_tracking({ track_event_name: event, track_properties: properties } = {}) {
      instance.state.optedIn = true;
      // This stands for the SDK's own `$opt_in` event, which no Lexicon lists.
      recordAlways(instance, { type: 'consent', state: 'granted' });
      if (event) track(event, properties);
    },
    has_opted_out_tracking: () => isOptedOut(instance),
    has_opted_in_tracking: () => instance.state.optedIn === true,
    clear_opt_in_out_tracking: () => void (instance.state.optedIn = undefined),
  };
}
