export {
  provideTrackingRecorder,
  TRACKING_RECORDER,
  type TrackingRecorderOptions,
} from './recorder';
