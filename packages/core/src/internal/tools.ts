// What the command and the inspector need.
export { isEvent, PAGE_VIEW_EVENT } from '../contract/call';
export { maskEmails, maskUrlSecrets } from '../data/mask';
export { isRecord, setOwn } from '../data/snapshot';
export * from '../funnel';
export { checkLexicon, type LexiconProblem } from '../lexicon/check-lexicon';
export { type Fault, type Faults, issueOf, resultOf } from '../lexicon/faults';
export { SCHEMA_KEYWORDS } from '../lexicon/keywords';
export { branchesOf, compilePattern, own, patternMatchers, resolveRef } from '../lexicon/lookup';
export { didYouMean, editDistance, nearestAmong } from '../lexicon/nearest';
export type { Schema } from '../lexicon/types';
export { validateCall } from '../lexicon/validate-call';
export {
  type EventRules,
  eventRules,
  faultsOfEvent,
  KIT_PROPERTIES,
  validateSentEvent,
} from '../lexicon/validate-event';
export { faultsOfSchema, validateSchema } from '../lexicon/validate-schema';
export { isTestTraffic } from '../plugins/test-traffic';
