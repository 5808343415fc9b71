import { CliError } from '../../exit';
import type { Breakdown } from '../../exports/audit-report';
import { propertyOf } from '../../exports/input/formats';
import type { JudgedRecord } from '../../exports/input/read-export';
import { plainName } from '../../exports/mixpanel/wire-names';
import type { Plan } from '../../exports/plan';
import { maskSecrets } from '../../exports/secrets';
import type { Shape } from '../../exports/shape';
import { byValue } from './counter';

/** A property that holds ids would otherwise grow the memory with the export. */
const MAX_VALUES = 200;
const MAX_VALUE_LENGTH = 100;
export const NO_VALUE = '(none)';
const OTHER_VALUES = '(other values)';

/** Where vendors' records hold the app's own properties, which `--by` can reach that way too. */
const HOLDERS =
  /^(?:(?:data|context|person|traits|\$?properties|(?:event|user|person)_properties|\$?set(?:_once)?)\.)+/;

type Outcome = 'valid' | 'invalid' | 'unplanned';

function isSensitiveAt(shape: Shape, path: string): boolean {
  const dot = path.indexOf('.');
  if (shape.sensitive || shape.property(path).sensitive) return true;
  return dot >= 0 && isSensitiveAt(shape.property(path.slice(0, dot)), path.slice(dot + 1));
}

/** The outcomes for each value of one property, such as the app's version. */
export class BreakdownTally {
  readonly #property: string;
  /** Each value that has been met, as it may be printed. */
  readonly #shown = new Map<string, string>();
  readonly #outcomes = new Map<string, Record<Outcome, number>>();

  constructor(property: string, plan: Plan) {
    this.#property = property;
    const inner = property.replace(HOLDERS, '');
    const shapes = [...plan.events.values(), plan.profile];
    const paths = [property, inner, plainName(inner)];
    if (paths.some((path) => shapes.some((it) => isSensitiveAt(it, path)))) {
      throw new CliError(
        `--by would print the values of ${JSON.stringify(property)}, which is sensitive. Name another property.`,
      );
    }
  }

  valueOf({ record, raw }: JudgedRecord): string {
    const value = propertyOf(record.data, raw, this.#property) ?? '';
    if (value === '') return NO_VALUE;
    if (typeof value === 'object') return OTHER_VALUES;
    const text = String(value);
    if (
      !this.#shown.has(text) &&
      this.#shown.size < MAX_VALUES &&
      text.length <= MAX_VALUE_LENGTH
    ) {
      this.#shown.set(text, maskSecrets(text));
    }
    return this.#shown.get(text) ?? OTHER_VALUES;
  }

  add(value: string, outcome: Outcome): void {
    let counts = this.#outcomes.get(value);
    if (!counts) this.#outcomes.set(value, (counts = { valid: 0, invalid: 0, unplanned: 0 }));
    counts[outcome]++;
  }

  report(): Breakdown {
    const values = Array.from(this.#outcomes, ([value, it]) => ({
      value,
      count: it.valid + it.invalid + it.unplanned,
      ...it,
    }));
    return { property: this.#property, values: values.sort(byValue) };
  }
}
