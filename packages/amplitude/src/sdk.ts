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
