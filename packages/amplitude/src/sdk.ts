/** The part of @amplitude/analytics-browser that the adapter uses. */
export interface AmplitudeSdk {
  track(event: { event_type: string }): { promise: Promise<{ code: number; message: string }> };
  getUserId(): string | undefined;
  setUserId(id: string | undefined): unknown;
  getDeviceId(): string | undefined;
  getOptOut(): boolean | undefined;
  setOptOut(optOut: boolean): unknown;
  reset(): unknown;
  flush(): { promise: Promise<unknown> };
}
