import { isTestTraffic, nearestAmong } from '@trackcue/core/internal';
import type { Findings, UnplannedEvent } from '../../exports/audit-report';
import type { JudgedRecord } from '../../exports/input/read-export';
import type { Plan } from '../../exports/plan';
import { maskSecrets, type Secret } from '../../exports/secrets';
import type { BreakdownTally } from './breakdown';
import { byCount, Counter } from './counter';
import { EventTally } from './event-tally';
import { SecretTally } from './secret-tally';

/** Event names that hold ids would otherwise grow the memory with the export. */
const MAX_UNPLANNED_NAMES = 5000;
const MAX_NAME_LENGTH = 300;
const OTHER_NAMES = '(other names)';
/** Rarer names than these get no suggestion. */
const MAX_SUGGESTIONS = 200;

/** An unplanned event may be a misspelt one, whose objects have sensitive keys. */
const withoutKeys = (it: Secret): Secret =>
  it.isOnPage ? it : { ...it, path: it.path.replace(/\..*/s, '.*') };

/** Counts records and their verdicts, in memory that does not grow with their number. */
export class Tally {
  readonly #plan: Plan;
  readonly #total = new Counter();
  /** In the order of the plan's events. */
  readonly #planned: EventTally[];
  readonly #unplanned = new Map<string, Counter>();
  readonly #ignored = { testTraffic: 0, vendorEvents: 0, pageViews: 0, otherCalls: 0 };
  readonly #profiles: EventTally;
  readonly #secrets = new SecretTally();
  readonly #breakdown?: BreakdownTally;

  constructor(plan: Plan, breakdown?: BreakdownTally) {
    this.#plan = plan;
    this.#profiles = new EventTally(plan.profile);
    this.#breakdown = breakdown;
    this.#planned = Array.from(plan.events.values(), (it) => new EventTally(it));
  }

  /** Returns false for test traffic, which nothing else should count either. */
  add(judged: JudgedRecord): boolean {
    const { record, faults, secrets } = judged;
    const { event, timestamp } = record;
    if (isTestTraffic(record.data, record.userId)) {
      this.#ignored.testTraffic++;
      return false;
    }
    const planned = judged.planned && this.#planned[judged.planned.index];
    const by = this.#breakdown?.valueOf(judged);
    const occasion = { timestamp, by };
    if (secrets.length) {
      const isDescribed = planned || record.isWholeProfile;
      this.#secrets.add(event, isDescribed ? secrets : secrets.map(withoutKeys), occasion);
    }
    if (record.isWholeProfile) this.#profiles.add(faults, secrets, occasion);
    else if (event === undefined) this.#ignored.otherCalls++;
    else if (record.builtIn) this.#ignored.vendorEvents++;
    // SDKs send page views by themselves, without the app's common properties.
    else if (!planned && record.type === 'page') this.#ignored.pageViews++;
    else {
      this.#total.add(by === undefined ? occasion : { timestamp, by: undefined });
      if (planned) planned.add(faults, secrets, occasion);
      else this.#unplannedCounter(event).add(occasion);
      this.#breakdown?.add(by!, !faults ? 'unplanned' : faults.errors.length ? 'invalid' : 'valid');
    }
    return true;
  }

  findings(): Findings {
    const planned = Array.from(this.#plan.events.keys(), (name, at) =>
      this.#planned[at]!.report(name),
    );
    const events = planned.filter(({ count }) => count > 0).sort(byCount);
    const missing = planned
      .filter(({ name, count }) => !count && !this.#plan.lexicon.events[name]?.deprecated)
      .map(({ name }) => name);
    const valid = events.reduce((sum, event) => sum + event.valid, 0);
    const invalid = events.reduce((sum, event) => sum + event.count, 0) - valid;
    const profiles = this.#profiles.report('profile');
    return {
      total: {
        ...this.#total.seen,
        valid,
        invalid,
        unplanned: this.#total.count - valid - invalid,
      },
      ignored: { ...this.#ignored },
      events,
      unplanned: this.#unplannedEvents(),
      missing: missing.sort(),
      ...(profiles.count > 0 && { profiles }),
      secrets: this.#secrets.report(),
      ...(this.#breakdown && { breakdown: this.#breakdown.report() }),
    };
  }

  #unplannedCounter(event: string): Counter {
    let counter = this.#unplanned.get(event);
    if (counter) return counter;
    const fits = this.#unplanned.size < MAX_UNPLANNED_NAMES && event.length <= MAX_NAME_LENGTH;
    const name = fits ? maskSecrets(event) : OTHER_NAMES;
    counter = this.#unplanned.get(name) ?? new Counter();
    this.#unplanned.set(name, counter);
    return counter;
  }

  #unplannedEvents(): UnplannedEvent[] {
    const nearest = nearestAmong(this.#plan.events.keys());
    return Array.from(this.#unplanned, ([name, { seen }]) => ({ name, ...seen }))
      .sort(byCount)
      .map((event, rank) => ({
        ...event,
        suggestion: rank < MAX_SUGGESTIONS ? nearest(event.name) : undefined,
      }));
  }
}
