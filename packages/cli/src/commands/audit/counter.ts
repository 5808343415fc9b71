import type { Seen } from '../../exports/audit-report';

/** What a count keeps of one record. */
export interface Occasion {
  timestamp: number | undefined;
  /** Its value of the `--by` property. */
  by: string | undefined;
}

/** How often something happened, between which times, and with which values of `--by`. */
export class Counter {
  count = 0;
  #first = Infinity;
  #last = -Infinity;
  #by?: Map<string, number>;

  add({ timestamp, by }: Occasion): void {
    this.count++;
    if (by !== undefined) (this.#by ??= new Map()).set(by, (this.#by.get(by) ?? 0) + 1);
    if (timestamp === undefined) return;
    if (timestamp < this.#first) this.#first = timestamp;
    if (timestamp > this.#last) this.#last = timestamp;
  }

  get seen(): Seen {
    const seen: Seen = { count: this.count };
    if (this.#first <= this.#last) {
      seen.firstSeen = new Date(this.#first).toISOString();
      seen.lastSeen = new Date(this.#last).toISOString();
    }
    if (this.#by) seen.by = [...this.#by].map(([value, count]) => ({ value, count })).sort(byValue);
    return seen;
  }
}

/** The commonest first, and then by name, so that a report does not depend on the lines' order. */
export function byCount(a: Seen & { name: string }, b: Seen & { name: string }): number {
  return b.count - a.count || (a.name < b.name ? -1 : 1);
}

let versions: Intl.Collator | undefined;

/** In the order of releases: 4.9.0 before 4.10.0. */
export function byValue(a: { value: string }, b: { value: string }): number {
  versions ??= new Intl.Collator('en', { numeric: true });
  return versions.compare(a.value, b.value);
}
