import { setOwn } from '@trackcue/core/internal';
import type { Node } from '../syntax/nodes';
import { keysOf, property } from '../values/properties';
import { isAbsent, isFalsy, type List, type Values } from '../values/value';

const MAX_DEPTH = 6;

/** What is known of one part of a sample. */
export interface Part {
  /** Where its property is written. */
  at?: Node;
  /** How much of the sample's value is real: all of it, its type, or nothing. */
  known: 'value' | 'type' | 'nothing';
  /** An object that may have other keys. */
  isOpen?: boolean;
  /** It may belong to another event that is sent from the same place. */
  isDoubtful?: boolean;
}

/**
 * Data for the validator, made from what the source says, with a stand-in for each value that it
 * does not say. Where a value has alternatives, `turn` picks one.
 */
export class Sample {
  /** By path, written as the validator writes it. */
  readonly parts = new Map<string, Part>();
  /** How many turns it takes to try every alternative. */
  turns = 1;
  readonly data: unknown;

  constructor(
    values: Values,
    private readonly turn: number,
    private readonly isShared: boolean,
  ) {
    const isEmpty = (it: Values[number]): boolean => isFalsy(it) && it.kind !== 'literal';
    const isNull = (it: Values[number]): boolean => it.kind === 'literal' && it.value === null;
    this.data =
      this.build(
        values.filter((it) => !isEmpty(it) && !isNull(it)),
        '',
        0,
      ) ?? {};
  }

  private build(values: Values, path: string, depth: number, at?: Node): unknown {
    const present = values.filter((it) => !isAbsent(it) || it.mayChange);
    if (!present.length) return undefined;
    const isDoubtful = this.isShared && present.length < values.length;
    const part: Part = { at, known: 'nothing', isDoubtful };
    this.parts.set(path, part);
    if (depth > MAX_DEPTH || (isDoubtful && depth > 0)) return null;
    if (present.some((it) => it.kind === 'object'))
      return this.buildObject(values, part, path, depth);
    if (this.isShared && present.length > 1) return null;

    this.turns = Math.max(this.turns, present.length);
    const value = present[this.turn % present.length]!;
    if (value.mayChange) return null;
    if (value.kind === 'list') return this.buildList(value, part, path, depth);
    if (value.kind === 'literal') {
      part.known = 'value';
      return value.value;
    }
    if (value.kind !== 'unknown' || value.type !== 'string') return null;
    part.known = 'type';
    return '…';
  }

  /** Alternative objects become one, so a property is missing only if all of them lack it. */
  private buildObject(values: Values, part: Part, path: string, depth: number): object {
    const { places, isOpen } = keysOf(values);
    const isExact = !isOpen && values.length === 1;
    Object.assign(part, { isOpen, known: isExact ? 'value' : 'type' });
    const data = {};
    for (const [key, at] of places) {
      const value = this.build(
        property(values, key, at),
        path ? `${path}.${key}` : key,
        depth + 1,
        at,
      );
      if (value !== undefined) setOwn(data, key, value);
    }
    return data;
  }

  private buildList({ items, rest }: List, part: Part, path: string, depth: number): unknown[] {
    part.known = rest ? 'type' : 'value';
    return items.map((get, at) => this.build(get(), `${path}[${at}]`, depth + 1) ?? null);
  }
}
