/** The part of @amplitude/analytics-browser that the adapter uses. */
export interface AmplitudeSdk {
  track(
    type: string,
    properties?: object,
    fields?: object,
  ): { promise: Promise<{ code: number; message: string }> };
  getUserId(): string | undefined;
  setUserId(id: string | undefined): unknown;
  getDeviceId(): string | undefined;
  getOptOut(): boolean | undefined;
  setOptOut(optOut: boolean): unknown;
  extendSession(): unknown;
  setTransport?: unknown;
  reset(): unknown;
  flush(): { promise: Promise<unknown> };
}

export interface Plugin {
  name?: string;
  setup?(config: unknown, client: Client): void;
  flush?(useRetry?: boolean): unknown;
}

/** The object behind the SDK's functions, which only a plugin is given. */
export interface Client {
  timeline: { plugins: Plugin[] };
}

/** What a mock lacks. */
export interface AmplitudeInternals {
  /** The snippet's queue, and the function that its SDK brings to empty it. */
  _q?: unknown;
  runQueuedFunctions?: unknown;
  add?(plugin: Plugin): unknown;
  remove?(name: string): unknown;
}
