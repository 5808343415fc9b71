// What `audit --format json` prints, and `docs --audit` and `audit --against` read.
// Times are ISO text, in UTC.

export interface Seen {
  count: number;
  /** Absent when no record had a time. */
  firstSeen?: string;
  lastSeen?: string;
  /** With `--by`: the count for each value of that property. */
  by?: { value: string; count: number }[];
}

/** One kind of fault of one property. `count` is of the events that have it. */
export interface Violation extends Seen {
  /** `items[].price`; empty for the event as a whole; `*` for all that is past the limit. */
  path: string;
  code: string;
  severity: 'error' | 'warning';
  /** The first such fault. */
  message: string;
}

export interface EventReport extends Seen {
  name: string;
  valid: number;
  violations: Violation[];
}

export interface UnplannedEvent extends Seen {
  name: string;
  /** The planned event that it is probably a slip for. */
  suggestion?: string;
}

export interface BrokenLine {
  file: string;
  line: number;
  reason: string;
}

export interface FunnelReport {
  windowMs: number;
  steps: {
    event: string;
    users: number;
    /** From the step before. */
    medianMs?: number;
  }[];
  /** Events of these steps that have no user or no time. */
  unattributed: number;
}

/** A property that is not `sensitive`, in which e-mail addresses or tokens came. */
export interface SecretReport extends Seen {
  /** Absent for a profile. */
  event?: string;
  path: string;
  kind: 'email' | 'token';
}

export interface Breakdown {
  property: string;
  values: { value: string; count: number; valid: number; invalid: number; unplanned: number }[];
}

export interface NewFault {
  event: string;
  path: string;
  code: string;
  message: string;
  count: number;
}

/** What has got worse since an earlier report. */
export interface Comparison {
  collapsed: {
    name: string;
    countBefore: number;
    count: number;
    shareBefore: number;
    share: number;
  }[];
  newFaults: NewFault[];
}

/** What the events alone show. */
export interface Findings {
  /** `count` is `valid + invalid + unplanned`. */
  total: Seen & { valid: number; invalid: number; unplanned: number };
  ignored: { testTraffic: number; vendorEvents: number; pageViews: number; otherCalls: number };
  /** The planned events that came, the commonest first. */
  events: EventReport[];
  unplanned: UnplannedEvent[];
  /** The planned events that never came, but for the deprecated ones. */
  missing: string[];
  /** Whole profiles, if any came. They are no part of `total`. */
  profiles?: EventReport;
  secrets: SecretReport[];
  breakdown?: Breakdown;
}

export interface AuditReport extends Findings {
  version: 1;
  broken: { count: number; examples: BrokenLine[] };
  funnels: FunnelReport[];
  against?: Comparison;
  /** Why the exit status is 1. */
  failures: string[];
}
