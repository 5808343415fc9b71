export type { FunnelOrder } from '../funnel/types';
export {
  captureTracking,
  type PageRecorder,
  type PlaywrightContext,
  type PlaywrightPage,
  type Scriptable,
} from './capture';
export * from './matchers';
export type {
  Asymmetric,
  ExpectedData,
  FunnelOptions,
  FunnelStep,
  StepFor,
  Subset,
  TrackedName,
  TrackingMatchers,
  Verdict,
} from './matchers/types';
export { createRecorder, type Recorder, type RecorderOptions } from './recorder';
export { enterView, type EnterViewOptions, leaveView, viewFor, whilePageHidden } from './views';
