import type { Seen } from '../../exports/audit-report';

/** How often something happened, and between which times. */
export class Counter {
  count = 0;
  #first = Infinity;
  #last = -Infinity;

  add(timestamp: number | undefined): void {
    this.count++;
    if (timestamp === undefined) return;
    if (timestamp < this.#first) this.#first = timestamp;
    if (timestamp > this.#last) this.#last = timestamp;
  }

  get seen(): Seen {
    if (this.#first > this.#last) return { count: this.count };
    const [firstSeen, lastSeen] = [this.#first, this.#last].map((it) => new Date(it).toISOString());
    return { count: this.count, firstSeen, lastSeen };
  }
}

/** The commonest first, and then by name, so that a report does not depend on the lines' order. */
export function byCount(a: Seen & { name: string }, b: Seen & { name: string }): number {
  return b.count - a.count || (a.name < b.name ? -1 : 1);
}
