// What `audit --format json` prints, and `docs --audit` reads. Times are ISO text, in UTC.

export interface Seen {
  count: number;
  /** Absent when no record had a time. */
  firstSeen?: string;
  lastSeen?: string;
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
}

export interface AuditReport extends Findings {
  version: 1;
  broken: { count: number; examples: BrokenLine[] };
  funnels: FunnelReport[];
  /** Why the exit status is 1. */
  failures: string[];
}
