export type { AdapterHost, TrackingAdapter } from './contract/adapter';
export type {
  Call,
  CallBody,
  CallStamp,
  ConsentState,
  PageContext,
  ProfileOperations,
  Properties,
} from './contract/call';
export type { EventData, EventName, NeedsNoData, TrackFunction } from './contract/events';
export type { Outcome, OutcomeReason } from './contract/outcome';
export type { Drop, TrackerPlugin, PluginContext } from './contract/plugin';
export { parseTriggerFromEvent, trackConfig } from './contract/track-config';
export type {
  CheckedConfig,
  Declared,
  Nothing,
  TrackConfig,
  TrackOptions,
  TrackTrigger,
  ViewOptions,
} from './contract/track-config';
export type {
  Lexicon,
  LexiconSchema,
  ValidationCode,
  ValidationIssue,
  ValidationResult,
} from './lexicon/types';
export { validateEvent } from './lexicon/validate-event';
export { redact, type RedactOptions } from './plugins/redact';
export { sessions, type SessionsOptions } from './plugins/sessions';
export { testTraffic } from './plugins/test-traffic';
export { validate, type ValidateOptions } from './plugins/validate';
export type { PageViewOptions } from './sdk/page-views';
export type { Loaded, SdkOptions, SdkSource } from './sdk/types';
export { createTracker } from './tracker/create-tracker';
export { only } from './tracker/only';
export type { FlushOptions, Tracker, TrackerOptions, UserTracker } from './tracker/types';
