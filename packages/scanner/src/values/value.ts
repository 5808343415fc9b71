import { once } from '../memoize';
import type { ClassNode, FunctionNode, Node } from '../syntax/nodes';
import type { Source } from '../syntax/source';

/** All that an expression may be. */
export type Values = readonly Value[];
export type Lazy = () => Values;
export type Primitive = string | number | boolean | null | undefined;
export type JsonType = 'string' | 'number' | 'boolean' | 'null' | 'array' | 'object';

/** A function with parameters, or an Angular component or directive with inputs. */
export type Owner = FunctionNode | ClassNode;

/** The calls that are being followed, innermost first. */
export interface Frame {
  /** Or else what is given one value at a time: a type parameter, a mapped type or a loop. */
  owner: Node;
  /** Absent where no call could be found. */
  args?: List;
  outer: Env;
  results?: Results;
}
/** What nodes have been evaluated to. See `reused`. */
export type Results = Map<Node, { era: number; env: Env; values: Values }>;
export type Env = Frame | undefined;

interface Base {
  /** Where the value comes from. */
  at: Node;
  /** It was read from something that other code may have changed since. */
  mayChange?: boolean;
  /** It is no more than what the spread of an unknown object might supply. */
  isFromSpread?: boolean;
}

/** What can be known of a value that the source does not show. */
interface Typed extends Base {
  /** What its type annotation allows. */
  declared?: Lazy;
  /** For an observable, or a store's hook: the type of what it hands to a callback. */
  emits?: Lazy;
}

export interface Literal extends Base {
  kind: 'literal';
  value: Primitive;
}

export type Text = Literal & { value: string };

/** One entry of an object. Later layers win. */
export type Layer =
  | { key: string; at: Node; get: Lazy; isOptional?: boolean }
  | { spread: Lazy; without?: readonly string[] };

export interface ObjectValue extends Base {
  kind: 'object';
  layers: readonly Layer[];
  /** The types that it has been passed or stored as, which tell of members that are unknown. */
  shapes?: readonly Lazy[];
}

export interface List extends Base {
  kind: 'list';
  items: readonly Lazy[];
  /** What may follow `items`, any number of times. */
  rest?: Lazy;
  /** The items are all there, but not in a known order. */
  isShuffled?: boolean;
}

export interface FunctionValue extends Base {
  kind: 'function';
  at: FunctionNode;
  env: Env;
}

export interface ClassValue extends Base {
  kind: 'class' | 'instance';
  at: ClassNode;
  env: Env;
}

/** A function that gives the same whatever it is passed, such as a signal. */
export interface Getter extends Base {
  kind: 'getter';
  get: Lazy;
  /** For a function's type: its type arguments. */
  env?: Env;
}

export interface ModuleValue extends Base {
  kind: 'module';
  source: Source;
}

/** Something of a third party's, known by the way to it: `usePostHog().capture` from a package. */
export interface External extends Typed {
  kind: 'external';
  /** The package; empty for a global. */
  from: string;
  path: string;
  /** The file that imports the package. */
  importer?: Source;
}

export interface Unknown extends Typed {
  kind: 'unknown';
  /** Completes "The name depends on `code`, which …". */
  why: string;
  /** It comes from a parameter or input of this, so its callers can tell more. */
  awaits?: Owner;
  type?: JsonType;
  /** For an object whose keys are not known: what each of them holds. */
  each?: Lazy;
  /** For JSON: what it was made from. */
  encodes?: Values;
  /** For a text: what it is joined from. */
  parts?: Values[];
  /** The left side of `&&`: no name and no data, whatever it is. */
  isFalsy?: boolean;
}

export type Value =
  | Literal
  | ObjectValue
  | List
  | FunctionValue
  | ClassValue
  | Getter
  | ModuleValue
  | External
  | Unknown;

export type Opaque = External | Unknown;

export function literal(value: Primitive, at: Node): Literal {
  return { kind: 'literal', value, at };
}

export function unknown(at: Node, more: Partial<Unknown> = {}): Unknown {
  return { kind: 'unknown', at, why: 'is known only when the code runs', ...more };
}

export function object(at: Node, layers: readonly Layer[]): ObjectValue {
  return { kind: 'object', at, layers };
}

export function list(at: Node, items: readonly Lazy[], rest?: Lazy): List {
  return { kind: 'list', at, items, rest };
}

function declaredAfter({ declared }: Opaque, step?: (of: Values) => Values): Lazy | undefined {
  // Code that reads a property of a value, or calls it, has a value.
  return declared && step && once(() => step(declared().filter((it) => !isNullish(it))));
}

/** An unknown that follows from another, as its property or its result does. */
export function derived(from: Unknown, step?: (of: Values) => Values): Unknown {
  const { at, why, awaits } = from;
  return unknown(at, { why, awaits, declared: declaredAfter(from, step) });
}

/** The same for a third party's value. */
export function externalAt(
  owner: External,
  path: string,
  at: Node,
  step: (of: Values) => Values,
): External {
  const { from, importer } = owner;
  return { kind: 'external', at, from, importer, path, declared: declaredAfter(owner, step) };
}

/** `values.flatMap(step)`. Most lists have one value, and `flatMap` costs more than most steps. */
export function fromEach(values: Values, step: (it: Value) => Values): Values {
  return values.length === 1 ? step(values[0]!) : values.flatMap(step);
}

export function frameOf(owner: Node, env: Env): Frame | undefined {
  let frame = env;
  while (frame && frame.owner !== owner) frame = frame.outer;
  return frame;
}

export const isNullish = (it: Value): boolean =>
  it.kind === 'literal' && (it.value ?? null) === null;
export const isText = (it: Value): it is Text =>
  it.kind === 'literal' && typeof it.value === 'string';
export const isAbsent = (it: Value): boolean => it.kind === 'literal' && it.value === undefined;
/** What `table[key]` gives for a key that the table lacks. */
export const isMissingEntry = (it: Value): boolean =>
  isAbsent(it) && it.at.type === 'MemberExpression' && it.at.computed;
export const isWaiting = (it: Value): boolean => it.kind === 'unknown' && !!it.awaits;
export const isOpaque = (it: Value): it is Opaque =>
  it.kind === 'unknown' || it.kind === 'external';
export const isFalsy = (it: Value): boolean =>
  it.kind === 'literal' ? !it.value : it.kind === 'unknown' && !!it.isFalsy;

/** The strings among some values, less the empty one. */
export const textsIn = (values: Values): string[] =>
  values.flatMap((it) => (isText(it) && it.value) || []);

export function changeable(values: Values): Values {
  return values.map((it) => ({ ...it, mayChange: true }));
}

/** Whether two values are the same thing, from the same place. */
export function isSame(a: Value, b: Value): boolean {
  if (a.at !== b.at || a.mayChange !== b.mayChange) return false;
  if (a.kind === 'literal' && b.kind === 'literal') return a.value === b.value;
  return a === b || (a.kind === 'unknown' && b.kind === 'unknown' && a.why === b.why);
}
