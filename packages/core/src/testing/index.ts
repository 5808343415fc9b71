export { captureTracking, type PageRecorder } from './capture';
export * from './matchers';
export type { FunnelOptions, FunnelStep, TrackingMatchers } from './matchers/types';
export { createRecorder, type Recorder, type RecorderOptions } from './recorder';
export { enterView, type EnterViewOptions, leaveView, viewFor, whilePageHidden } from './views';
