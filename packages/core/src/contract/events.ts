declare global {
  /** Event name → data. `trackcue types` fills it; while it is empty, every name is allowed. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- apps augment it
  interface TrackcueEvents {}
}

/** A name from the Lexicon, or any string until its types are generated. */
export type EventName = keyof TrackcueEvents extends never
  ? string
  : Extract<keyof TrackcueEvents, string>;

/** The data that the Lexicon declares for an event; `Fallback` if it declares none. */
export type EventData<E, Fallback = unknown> = E extends keyof TrackcueEvents
  ? TrackcueEvents[E]
  : Fallback;

/** Whether an event can be sent with no data at all. */
export type NeedsNoData<E> = Record<never, never> extends EventData<E> ? true : false;

/** Sends an event from code. Data is demanded where the Lexicon requires a property. */
export type TrackFunction = <E extends EventName>(
  event: E,
  ...data: NeedsNoData<E> extends true ? [data?: EventData<E>] : [data: EventData<E>]
) => void;
