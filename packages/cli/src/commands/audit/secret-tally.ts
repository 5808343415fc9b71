import type { SecretReport } from '../../exports/audit-report';
import { maskSecrets, type Secret } from '../../exports/secrets';
import { Counter, type Occasion } from './counter';

const MAX_PLACES = 1000;
const MAX_NAME_LENGTH = 200;

/** Where e-mail addresses and tokens were seen, and how often. */
export class SecretTally {
  readonly #places = new Map<string, Omit<SecretReport, 'count'> & { counter: Counter }>();

  /** `event` is undefined for a profile. */
  add(event: string | undefined, secrets: readonly Secret[], occasion: Occasion): void {
    const counters = new Set(secrets.map((secret) => this.#counterFor(event, secret)));
    for (const counter of counters) counter.add(occasion);
  }

  report(): SecretReport[] {
    return [...this.#places]
      .sort(([a, one], [b, other]) => other.counter.count - one.counter.count || (a < b ? -1 : 1))
      .map(([, { counter, ...place }]) => ({ ...place, ...counter.seen }));
  }

  #counterFor(event: string | undefined, { path, kind }: Secret): Counter {
    const shown = (name: string): string =>
      name.length > MAX_NAME_LENGTH ? '*' : maskSecrets(name);
    let place = { event: event && shown(event), path: shown(path), kind };
    if (this.#places.size >= MAX_PLACES && !this.#places.has(JSON.stringify(place))) {
      place = { event: '*', path: '*', kind };
    }
    const key = JSON.stringify(place);
    if (!this.#places.has(key)) this.#places.set(key, { ...place, counter: new Counter() });
    return this.#places.get(key)!.counter;
  }
}
