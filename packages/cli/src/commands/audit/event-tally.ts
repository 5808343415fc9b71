import type { ValidationIssue } from '@trackcue/core';
import { type Fault, type Faults, issueOf } from '@trackcue/core/internal';
import type { EventReport, Violation } from '../../exports/audit-report';
import { maskSecrets, type Secret } from '../../exports/secrets';
import { pathWithoutSensitive, withoutSensitive, withoutValue } from '../../exports/sensitive';
import type { Shape } from '../../exports/shape';
import { withoutIndexes } from '../../property-path';
import { Counter, type Occasion } from './counter';

/** Property names that hold ids would otherwise grow the memory with the export. */
const MAX_GROUPS = 100;
const MAX_PATH_LENGTH = 200;

interface Group extends Omit<Violation, 'count'> {
  counter: Counter;
  /** The last event that was counted, so that ten bad items in one list count once. */
  lastEvent: number;
}

/** The verdicts on one planned event, or on profiles. */
export class EventTally {
  readonly #shape: Shape;
  readonly #counter = new Counter();
  /** By code, then by path. */
  readonly #groups = new Map<string, Map<string, Group>>();
  #size = 0;
  #valid = 0;

  constructor(shape: Shape) {
    this.#shape = shape;
  }

  /** There are no `faults` for a profile where the Lexicon describes none. */
  add(faults: Faults | undefined, secrets: readonly Secret[], occasion: Occasion): void {
    this.#counter.add(occasion);
    if (!faults) return;
    const { errors, warnings } = faults;
    if (!errors.length) this.#valid++;
    for (const it of errors) this.#count(this.#groupFor(it, 'error', secrets), occasion);
    for (const it of warnings) this.#count(this.#groupFor(it, 'warning', secrets), occasion);
  }

  report(name: string): EventReport {
    const groups = [...this.#groups.values()].flatMap((byPath) => [...byPath.values()]);
    const violations = groups.map(({ counter, lastEvent, ...it }) => ({ ...it, ...counter.seen }));
    violations.sort(
      (a, b) =>
        a.severity.localeCompare(b.severity) ||
        b.count - a.count ||
        a.path.localeCompare(b.path, 'en'),
    );
    return { name, ...this.#counter.seen, valid: this.#valid, violations };
  }

  #count(group: Group, occasion: Occasion): void {
    if (group.lastEvent !== this.#counter.count) group.counter.add(occasion);
    group.lastEvent = this.#counter.count;
  }

  #groupFor(fault: Fault, severity: Group['severity'], secrets: readonly Secret[]): Group {
    // An undeclared property is an error in a closed object, and a warning in any other.
    const kind = severity === 'error' ? fault.code : `${fault.code}?`;
    let byPath = this.#groups.get(kind);
    if (!byPath) this.#groups.set(kind, (byPath = new Map()));
    const known = byPath.get(withoutIndexes(fault.path));
    if (known) return known;

    const { code } = fault;
    const masked = maskSecrets(withoutIndexes(pathWithoutSensitive(fault.path, this.#shape)));
    const isFull = this.#size >= MAX_GROUPS && byPath.size > 0;
    const fits = byPath.has(masked) || (!isFull && masked.length <= MAX_PATH_LENGTH);
    const path = fits ? masked : '*';
    let group = byPath.get(path);
    if (!group) {
      // Only for a new group: a record may have many thousands of faults, and as many secrets.
      const message = fits
        ? messageOf(withoutSensitive(issueOf(fault), this.#shape), secrets)
        : `More properties than can be listed have the fault ${code}.`;
      group = { path, code, severity, message, counter: new Counter(), lastEvent: 0 };
      byPath.set(path, group);
      this.#size++;
    }
    return group;
  }
}

/** A quoted value is cut short, after which a secret in it could not be told any more. */
function messageOf({ path, message }: ValidationIssue, secrets: readonly Secret[]): string {
  const place = withoutIndexes(path);
  // A vendor holds an event's list as `value`, which the validator does not see.
  const quotesSecret = secrets.some((it) =>
    [place, `value${place}`].some((start) => withoutIndexes(it.path).startsWith(start)),
  );
  return maskSecrets(quotesSecret ? withoutValue(message) : message);
}
