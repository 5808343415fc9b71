// What the vendors' adapters and the outbox need.
export type { CallBody } from '../contract/call';
export { withoutCredentials } from '../data/credentials';
export { mergeData, toProperties } from '../data/merge';
export { isDate, isRecord, snapshot } from '../data/snapshot';
export { hasDocument, pageGlobals, uuid, withStorage } from '../environment';
export * from '../sdk';
export { stamp } from '../tracker/stamp';
export { warn } from '../warn';
export { within } from '../within';
