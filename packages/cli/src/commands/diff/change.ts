export type ChangeKind =
  | 'event-added'
  | 'event-removed'
  | 'event-renamed'
  | 'event-deprecated'
  | 'fewer-places'
  | 'more-places'
  | 'trigger-changed'
  | 'property-added'
  | 'property-removed'
  | 'property-retyped'
  | 'property-optional'
  | 'property-deprecated'
  | 'value-added'
  | 'value-removed';

/** What happened to an event, or to one of its properties. */
export interface Difference {
  kind: ChangeKind;
  property?: string;
  /** A report may break. */
  breaking: boolean;
  /** The sentence, less its subject. Users' text stands in it only as `quote` gives it. */
  says: string;
}

export interface Change extends Difference {
  /** The name that reports know: the old one, if it was renamed. */
  event: string;
  owner?: string;
}

const MAX_LISTED = 5;

export const quote = (value: unknown): string => JSON.stringify(value);

/** `a`, `a and b`, `a, b, c, d, e and 7 more`. */
export function listOf(items: Iterable<string>): string {
  const all = [...items];
  const shown = all.slice(0, MAX_LISTED);
  const last = all.length > MAX_LISTED ? `${all.length - MAX_LISTED} more` : shown.pop();
  return shown.length ? `${shown.join(', ')} and ${last}` : (last ?? '');
}

export function messageOf({ event, property, says }: Change): string {
  return `${property === undefined ? '' : `${quote(property)} in `}${quote(event)} ${says}`;
}

export function without<T>(items: Iterable<T>, others: { has(item: T): boolean }): T[] {
  return [...items].filter((it) => !others.has(it));
}
