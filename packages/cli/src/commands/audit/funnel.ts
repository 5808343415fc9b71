import { followFunnel } from '@trackcue/core/internal';
import type { FunnelReport } from '../../exports/audit-report';
import { asRecord, asText, type VendorRecord } from '../../exports/record';

interface Occurrence {
  timestamp: number;
  /** The first step that has the event's name. */
  step: number;
  id?: string;
}

function append(lists: Map<string, Occurrence[]>, key: string, items: Occurrence[]): void {
  const list = lists.get(key);
  if (list) for (const item of items) list.push(item);
  else lists.set(key, items);
}

function median(values: number[]): number | undefined {
  const sorted = Float64Array.from(values).sort();
  const middle = (sorted.length - 1) / 2;
  return sorted.length ? (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2 : undefined;
}

/** Conversion by user. Exports are in no order, so it keeps its steps' events until the end. */
export class FunnelTally {
  readonly #steps: string[];
  readonly #windowMs: number;
  /** Only then could a retry be taken for the next step, so only then are ids kept. */
  readonly #repeatsStep: boolean;
  readonly #byUser = new Map<string, Occurrence[]>();
  readonly #byVisitor = new Map<string, Occurrence[]>();
  /** The first user that each visitor signed in as. */
  readonly #signIns = new Map<string, { userId: string; timestamp: number }>();
  #unattributed = 0;

  constructor(steps: string[], windowMs: number) {
    this.#steps = steps;
    this.#windowMs = windowMs;
    this.#repeatsStep = new Set(steps).size < steps.length;
  }

  add({ event, data, id, timestamp, userId, anonymousId }: VendorRecord): void {
    // Our own calls have no anonymous id; the `sessions()` plugin's is the nearest thing.
    const visitor = anonymousId ?? asText(asRecord(data).session_id);
    if (userId !== undefined && visitor !== undefined) this.#link(visitor, userId, timestamp);
    const step = event === undefined ? -1 : this.#steps.indexOf(event);
    if (step < 0) return;
    const key = userId ?? visitor;
    if (key === undefined || timestamp === undefined) return void this.#unattributed++;
    const occurrence = this.#repeatsStep ? { timestamp, step, id } : { timestamp, step };
    append(userId === undefined ? this.#byVisitor : this.#byUser, key, [occurrence]);
  }

  /** Call it once, after the last record. */
  report(): FunnelReport {
    const steps = this.#steps.map((event) => ({ event, users: 0, delays: [] as number[] }));
    const funnel = {
      steps: this.#steps.map((event) => (it: Occurrence) => this.#steps[it.step] === event),
      within: this.#windowMs,
    };
    for (const journey of this.#journeys()) {
      const { reached, taken } = followFunnel(journey, funnel);
      steps.slice(0, reached).forEach((step, at) => {
        step.users++;
        if (at) step.delays.push(taken[at]!.timestamp - taken[at - 1]!.timestamp);
      });
    }
    return {
      windowMs: this.#windowMs,
      steps: steps.map(({ delays, ...step }) => ({ ...step, medianMs: median(delays) })),
      unattributed: this.#unattributed,
    };
  }

  #link(visitor: string, userId: string, timestamp = Infinity): void {
    const known = this.#signIns.get(visitor);
    if (!known || timestamp < known.timestamp) this.#signIns.set(visitor, { userId, timestamp });
  }

  /** Each person's events, oldest first, with those from before they signed in. */
  *#journeys(): Iterable<Occurrence[]> {
    for (const [visitor, occurrences] of this.#byVisitor) {
      const signIn = this.#signIns.get(visitor);
      if (!signIn) continue;
      append(this.#byUser, signIn.userId, occurrences);
      this.#byVisitor.delete(visitor);
    }
    for (const people of [this.#byUser, this.#byVisitor]) {
      for (const occurrences of people.values()) {
        const ids = new Set<string>();
        const distinct = occurrences.filter(
          ({ id }) => id === undefined || (!ids.has(id) && ids.add(id)),
        );
        // Some exports have whole seconds, so a tie is read in the funnel's order.
        yield distinct.sort((a, b) => a.timestamp - b.timestamp || a.step - b.step);
      }
    }
  }
}
