export { amplitudeAdapter, type AmplitudeOptions } from './adapter';
export type { AmplitudeSdk } from './sdk';
