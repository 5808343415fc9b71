import { isRecord } from '@trackcue/core/internal';

/** A user, with the further properties that the sync is set to export. */
export interface CohortMember {
  mixpanel_distinct_id: string;
  email?: string | null;
  first_name?: string | null;
  last_name?: string | null;
  [property: string]: unknown;
}

/** One page of a sync. A page may come twice, so handle it idempotently. */
export interface CohortSync<Member extends CohortMember = CohortMember> {
  /** The pages of a session of `members` are together the whole cohort. The others are changes. */
  action: 'members' | 'add_members' | 'remove_members';
  members: Member[];
  cohort: { id: string; name: string; description: string };
  projectId: string;
  /** The same for all the pages of one sync. */
  sessionId: string;
  /** From 1. */
  page: number;
  totalPages: number;
}

const ACTIONS: readonly unknown[] = ['members', 'add_members', 'remove_members'];

const isId = (value: unknown): boolean =>
  typeof value === 'number' || (typeof value === 'string' && value !== '');
const isMember = (value: unknown): value is CohortMember =>
  isRecord(value) && isId(value.mixpanel_distinct_id);

/** Reads a request's body, or says what is wrong with it. */
export function readSync(body: unknown): CohortSync | string {
  if (!isRecord(body) || !isRecord(body.parameters)) return 'The body is not a cohort sync.';
  const { action, parameters } = body;
  if (!ACTIONS.includes(action)) return `"action" must be one of ${ACTIONS.join(', ')}.`;
  // No change is an empty one, but a missing cohort must not be taken for an empty cohort.
  const members = parameters.members ?? (action === 'members' ? undefined : []);
  if (!Array.isArray(members) || !members.every(isMember)) {
    return '"members" must be a list in which each has a "mixpanel_distinct_id".';
  }
  const pages = isRecord(parameters.page_info) ? parameters.page_info : {};
  const [page, totalPages] = [Number(pages.page_count ?? 1), Number(pages.total_pages ?? 1)];
  if (![page, totalPages].every(Number.isInteger)) return '"page_info" must hold whole numbers.';
  const text = (name: string): string => String(parameters[`mixpanel_${name}`] ?? '');
  return {
    action: action as CohortSync['action'],
    members: members.map((it) => ({
      ...it,
      mixpanel_distinct_id: String(it.mixpanel_distinct_id),
    })),
    cohort: {
      id: text('cohort_id'),
      name: text('cohort_name'),
      description: text('cohort_description'),
    },
    projectId: text('project_id'),
    sessionId: text('session_id'),
    page,
    totalPages,
  };
}
