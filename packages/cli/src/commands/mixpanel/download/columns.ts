import type { Properties } from '@trackcue/core';
import { setOwn } from '@trackcue/core/internal';
import { plainName, wireNamesOf } from '../../../exports/mixpanel/wire-names';
import { holdsSensitive, marksOfProperty, maskSensitive } from '../../../exports/sensitive';
import type { Shape } from '../../../exports/shape';
import { csvLines } from '../../../files/csv';
import type { Entity } from '../names';

const OTHERS = 'other_properties';

export interface ColumnPlan {
  entity: Entity;
  /** The columns that come first, which the caller fills. */
  leading: string[];
  /** The events, or the profile, whose properties get a column. */
  chosen: Shape[];
  /** All that the Lexicon describes. Where a name is not declared, it is as private as it is here. */
  all: Shape[];
  includeSensitive: boolean;
}

/** The columns of a CSV. They follow from the Lexicon alone, so they are the same every day. */
export class Columns {
  readonly header: string;
  readonly #plan: ColumnPlan;
  readonly #positions = new Map<string, number>();
  readonly #declared = new Map<Shape, Map<string, Shape>>();
  /** Each name's declarations that are sensitive, or have a sensitive part. */
  readonly #private = new Map<string, Shape[]>();

  constructor(plan: ColumnPlan) {
    this.#plan = plan;
    const { leading, chosen, all, includeSensitive } = plan;
    for (const [name, shape] of all.flatMap((it) => [...this.#declaredIn(it)])) {
      if (includeSensitive || !holdsSensitive(shape)) continue;
      const shapes = this.#private.get(plainName(name)) ?? [];
      this.#private.set(plainName(name), shapes);
      shapes.push(shape);
    }
    const names = chosen
      .flatMap((it) => [...this.#declaredIn(it)])
      .filter(([, shape]) => includeSensitive || !shape.sensitive)
      .map(([name]) => name);
    for (const name of [...new Set(names)].sort()) {
      this.#positions.set(name, leading.length + this.#positions.size);
    }
    const taken = [...leading, OTHERS];
    const titles = Array.from(this.#positions.keys(), (it) =>
      taken.includes(it) ? `properties.${it}` : it,
    );
    this.header = csvLines([[...leading, ...titles, OTHERS]]);
  }

  row(leading: unknown[], properties: Properties, shape: Shape): unknown[] {
    const row = [...leading, ...Array<unknown>(this.#positions.size + 1).fill(undefined)];
    let others: Properties | undefined;
    for (const name in properties) {
      const value = this.#allowed(name, properties[name], shape);
      if (value === undefined) continue;
      const position = this.#positions.get(name);
      if (position === undefined) setOwn((others ??= {}), name, value);
      else row[position] = value;
    }
    row[row.length - 1] = others;
    return row;
  }

  /** The value without its sensitive parts; undefined if all of it is sensitive. */
  #allowed(name: string, value: unknown, holder: Shape): unknown {
    if (this.#plan.includeSensitive) return value;
    const declared = this.#declaredIn(holder).get(name);
    const shapes = declared
      ? [declared]
      : [marksOfProperty(holder, name), ...(this.#private.get(plainName(name)) ?? [])];
    if (holder.sensitive || shapes.some((it) => it.sensitive)) return undefined;
    return typeof value === 'object' ? shapes.reduce<unknown>(maskSensitive, value) : value;
  }

  #declaredIn(shape: Shape): Map<string, Shape> {
    let declared = this.#declared.get(shape);
    if (!declared) this.#declared.set(shape, (declared = wireNamesOf(shape, this.#plan.entity)));
    return declared;
  }
}
