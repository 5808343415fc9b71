/** Named values: an event's properties, a user's traits, a scope's data. */
export type Properties = Record<string, unknown>;

export type ConsentState = 'granted' | 'pending' | 'denied';

/** The page at the moment of a call. Absent on a server. */
export interface PageContext {
  url: string;
  title: string;
  referrer: string;
}

/** Changes to the current user's profile, applied in the order listed here. */
export interface ProfileOperations {
  set?: Properties;
  setOnce?: Properties;
  increment?: Record<string, number>;
  append?: Properties;
  union?: Record<string, readonly unknown[]>;
  remove?: Properties;
  unset?: readonly string[];
}

/** What a call says, without the stamp that the tracker puts on it. */
export type CallBody =
  | { type: 'track'; event: string; data?: unknown }
  | { type: 'page'; name?: string; data?: Properties }
  | { type: 'identify'; userId: string; traits?: Properties }
  | { type: 'group'; groupId: string; groupType?: string; traits?: Properties }
  | { type: 'alias'; alias: string }
  | { type: 'profile'; operations: ProfileOperations }
  | { type: 'reset' }
  | { type: 'consent'; state: 'granted' | 'denied' };

export interface CallStamp {
  /** A UUID, which vendors use to recognise a retry. */
  id: string;
  /** Milliseconds since 1970. */
  timestamp: number;
  /** The user of that moment. On a `reset`, the user who leaves. */
  userId?: string;
  context?: PageContext;
}

/**
 * One thing that the app told the tracker. It is a copy, made of JSON values and `Date`s, that
 * all adapters share: read it, never change it. `Call<'track'>` narrows it to one type.
 */
export type Call<T extends CallBody['type'] = CallBody['type']> = CallStamp &
  Extract<CallBody, { type: T }>;

/** The name under which an adapter that has only `track` gets a page view. */
export const PAGE_VIEW_EVENT = 'page:viewed';

/** A call as the name and data that an adapter with only `track` gets. */
export function toNameAndData(call: Call<'track' | 'page'>): [name: string, data: unknown] {
  if (call.type === 'track') return [call.event, call.data];
  return [PAGE_VIEW_EVENT, call.name ? { name: call.name, ...call.data } : call.data];
}

/** Whether the call counts something, as opposed to saying who the user is. */
export function isEvent(call: CallBody): call is Call<'track' | 'page'> {
  return call.type === 'track' || call.type === 'page';
}
