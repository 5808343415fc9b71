// Shared by trackcue's own packages, which pin the core's exact version. Not for apps: anything
// here may change in any release.
export { type CallBody, isEvent, PAGE_VIEW_EVENT } from './contract/call';
export { mergeData, toProperties } from './data/merge';
export { isDate, isRecord, setOwn, snapshot } from './data/snapshot';
export { pageGlobals, uuid, withStorage } from './environment';
export { checkLexicon, type LexiconProblem } from './lexicon/check-lexicon';
export { SCHEMA_KEYWORDS } from './lexicon/keywords';
export { branchesOf, own, resolveRef } from './lexicon/lookup';
export { didYouMean, nearest } from './lexicon/nearest';
export type { Schema } from './lexicon/types';
export { validateCall } from './lexicon/validate-call';
export { eventRules, KIT_PROPERTIES, validateSentEvent } from './lexicon/validate-event';
export { validateSchema } from './lexicon/validate-schema';
export { isTestTraffic } from './plugins/test-traffic';
export { toTracker } from './tracker/create-tracker';
export { internalsOf, type Scope } from './tracker/internals';
export { stamp } from './tracker/stamp';
export { createPageViews } from './dom/page-views';
export { warn } from './warn';
export { within } from './within';
export * from './funnel';
export * from './sdk';
export type { NeedsNoData } from './contract/events';
