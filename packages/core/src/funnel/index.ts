export { followFunnel } from './follow-funnel';
export type { Funnel, FunnelOrder, FunnelProgress, Timed } from './types';
