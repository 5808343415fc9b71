export type { CohortMember, CohortSync } from './sync';
export { cohortWebhook, type CohortWebhookOptions } from './webhook';
