import type { TrackingAdapter } from '../contract/adapter';
import type { Call, ConsentState, ProfileOperations, Properties } from '../contract/call';
import type { EventData, EventName, TrackFunction } from '../contract/events';
import type { Outcome } from '../contract/outcome';
import type { TrackerPlugin } from '../contract/plugin';

export interface TrackerOptions {
  adapters: readonly TrackingAdapter[];
  /** Run in this order, on each call, before any adapter. */
  plugins?: readonly TrackerPlugin[];
  /** Added to every event and page view. */
  properties?: Properties;
  /** `granted` unless set. */
  consent?: ConsentState;
  /** Hears of every loss or problem that the app did not ask for. */
  onError?(error: unknown, context: Outcome): void;
}

export interface FlushOptions {
  /** In milliseconds. */
  timeout?: number;
}

/** The calls that speak of one user. None of them throws, and none needs its `this`. */
export interface UserTracker {
  track: TrackFunction;
  page(name?: string, data?: Properties): void;
  identify(id: string | number, traits?: Properties): void;
  group(id: string | number, traits?: Properties, type?: string): void;
  /** Links another id to the current user, who stays the current user. */
  alias(id: string | number): void;
  profile(operations: ProfileOperations): void;
  /** Adds properties to every later event, until `unregister` or `reset`. */
  register(properties: Properties): void;
  /** Like `register`, but keeps a value that is already registered. */
  registerOnce(properties: Properties): void;
  unregister(name: string): void;
  /** Gives the function that sends the event, with the time since now as `duration_ms`. */
  startTimer<E extends EventName>(event: E): (data?: Partial<EventData<E, Properties>>) => void;
  /** Forgets the user, the registered properties and every `onceKey`. Call it on sign-out. */
  reset(): void;
  /** Takes a finished call, which keeps its id, time and user. */
  send(call: Call): void;
  /** Gives up waiting, but not sending, after `timeout`. */
  flush(options: FlushOptions): Promise<void>;
  // Last, since a generic wrapper such as `debounce(tracker.flush)` takes the last signature.
  /** Resolves once the adapters have sent the earlier calls. One that is loading gets 2 seconds. */
  flush(): Promise<void>;
}

/** A tracker is itself an adapter, so it can stand wherever one can. */
export interface Tracker extends UserTracker {
  setConsent(state: ConsentState): void;
  /** Reports each call and what became of it at each adapter. Gives the function that stops it. */
  subscribe(listener: (outcome: Outcome) => void): () => void;
  /** For servers: the same adapters and queues, with a user and registered properties of its own. */
  forUser(id?: string | number): UserTracker;
  /** Disposes of the adapters. Calls that still wait are reported as lost, so `flush` first. */
  dispose(): void;
}

export type Report = (outcome: Outcome) => void;
