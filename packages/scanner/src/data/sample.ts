import { setOwn } from '@trackcue/core/internal';
import { memoize } from '../memoize';
import type { Node } from '../syntax/nodes';
import { asTyped } from '../values/declared-types';
import { isCutShort, perProperty } from '../values/limits';
import { typeOf } from '../values/plain-types';
import { type Keys, keysOf, property } from '../values/properties';
import { isFalsy, isNullish, type List, type Value, type Values } from '../values/value';
import { isEverSet, typesOf } from './payload';

const MAX_DEPTH = 6;
const MAX_TURNS = 50;

/** What is known of one part of a sample. */
export interface Part {
  /** Where its property is written. */
  at?: Node;
  /** How much of the sample's value is real: all of it, its type, or nothing. */
  known: 'value' | 'type' | 'nothing';
  /** An object that may have other keys. */
  isOpen?: boolean;
  /** It may not be there: a spread or a limit hides it, or it is another event's from this place. */
  isDoubtful?: boolean;
  /** Other code may replace it before it is sent. */
  mayChange?: boolean;
}

const STAND_INS = { string: '…', number: 1, boolean: true, array: [], object: {} };

/** A value of the one type that these all have. The code may have ruled out any part of a union. */
function standIn(values: Values, part: Part): unknown {
  const present = typesOf(values).filter((it) => !isNullish(it));
  const [type, ...others] = new Set(present.map(typeOf));
  const isUnsure = values.some((it) => it.mayChange || it.kind === 'instance');
  if (!type || type === 'null' || others.length || isUnsure) return null;
  Object.assign(part, { known: 'type', isOpen: true });
  return STAND_INS[type];
}

interface Members extends Keys {
  valuesOf(key: string): Values;
}

/** Of an inner object that may be left out, the keys are those that it has when it is there. */
function membersOf(values: Values, isInner: boolean): Members {
  const keys = keysOf(values, asTyped);
  const objects = isInner ? values.filter((it) => !isNullish(it)) : values;
  return { ...keys, valuesOf: memoize((key) => property(objects, key, keys.places.get(key)!)) };
}

/** One sample for each turn that it takes to try every alternative. Each property is evaluated once. */
export function* samplesOf(values: Values, isShared: boolean): Generator<Sample> {
  const isEmpty = (it: Value): boolean => (it.kind === 'literal' ? it.value === null : isFalsy(it));
  const given = values.filter((it) => !isEmpty(it));
  const members = memoize((objects: Values) => membersOf(objects, objects !== given));
  for (let turn = 0, turns = 1; turn < Math.min(turns, MAX_TURNS); turn++) {
    const sample = new Sample(given, turn, isShared, members);
    turns = Math.max(turns, sample.turns);
    yield sample;
  }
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
  /** The site shows no keys, or met a limit, so that a key's absence says nothing. */
  isUnread = false;

  constructor(
    values: Values,
    private readonly turn: number,
    private readonly isShared: boolean,
    private readonly members: (objects: Values) => Members,
  ) {
    this.data = this.build(values, '', 0) ?? {};
  }

  private build(values: Values, path: string, depth: number, at?: Node): unknown {
    if (!isEverSet(values)) return undefined;
    const present = values.filter((it) => isEverSet([it]));
    const isDoubtful =
      (this.isShared && present.length < values.length) ||
      present.every((it) => it.isFromSpread || isCutShort(it));
    const part: Part = { at, known: 'nothing', isDoubtful };
    this.parts.set(path, part);
    if (depth > MAX_DEPTH || (isDoubtful && depth > 0)) return null;
    if (present.some((it) => it.kind === 'object'))
      return this.buildObject(values, part, path, depth);
    if (this.isShared && present.length > 1) return standIn(present, part);

    this.turns = Math.max(this.turns, present.length);
    const value = present[this.turn % present.length]!;
    if (value.isFromSpread) return null;
    if (value.mayChange) {
      // Beside a later value, a first one is often a placeholder of another type.
      if (present.some((it) => it !== value && !it.isFromSpread)) return null;
      part.mayChange = true;
      return standIn([{ ...value, mayChange: false }], part);
    }
    if (value.kind === 'list') return this.buildList(value, part, path, depth);
    if (value.kind !== 'literal') return standIn([value], part);
    part.known = 'value';
    return value.value;
  }

  /** Alternative objects become one, so a property is missing only if all of them lack it. */
  private buildObject(values: Values, part: Part, path: string, depth: number): object {
    const { places, others, isOpen, valuesOf } = this.members(values);
    const showsKeys = places.size > 0 || values.some((it) => it.at.type === 'ObjectExpression');
    if (!depth) this.isUnread = isOpen && (!showsKeys || others.some(isCutShort));
    const isExact = !isOpen && values.length === 1;
    Object.assign(part, { isOpen, known: isExact ? 'value' : 'type' });
    const data = {};
    for (const [key, at] of places) {
      const inner = path ? `${path}.${key}` : key;
      const value = perProperty(() => this.build(valuesOf(key), inner, depth + 1, at));
      if (value !== undefined) setOwn(data, key, value);
    }
    return data;
  }

  private buildList({ items, rest }: List, part: Part, path: string, depth: number): unknown[] {
    part.known = rest ? 'type' : 'value';
    return items.map((get, at) => this.build(get(), `${path}[${at}]`, depth + 1) ?? null);
  }
}
