import type { Properties } from '@trackcue/core';
import { setOwn } from '@trackcue/core/internal';
import { perPlan, type Plan } from './plan';
import type { PageField } from './record';
import type { Shape } from './shape';

/** What an SDK reads off the page: addresses, their parts, titles and the text of what was clicked. */
const FROM_THE_PAGE = /(url|href|referrer|location|path(name)?|search|title|text)$|^utm_/i;

/** Names that hold ids would otherwise grow the memory with the export. */
const MAX_REMEMBERED = 1000;

/**
 * Whose a property is. The vendor's `own`, and those that it reads off the `page`, are the app's if
 * the Lexicon declares them; the `envelope` never is. An adapter adds `_` to a name that its vendor
 * would misread, so such a name may be `escaped`.
 */
type Role = 'app' | 'escaped' | 'own' | 'page' | 'envelope';

interface Property {
  key: string;
  role: Role;
  /** The Lexicon declares this name somewhere, so each event must be asked. Few are. */
  mayBeDeclared: boolean;
}

const declaredKeys = perPlan(
  ({ events, profile, unplanned }: Plan) =>
    new Set([...events.values(), profile, unplanned].flatMap((it) => [...it.keys])),
);

/** Tells a vendor's properties from the app's, in one kind of record. */
export class OwnProperties {
  readonly #known = new Map<string, Property>();
  /** By place. Records mostly have the same keys in the same order, which spares a look-up. */
  readonly #last: Property[] = [];

  constructor(
    private readonly plan: Plan,
    private readonly isOwn: (key: string) => boolean,
    private readonly envelope: readonly string[] = [],
  ) {}

  /** `place` is how many keys the record has before this one. */
  of(key: string, place: number): Property {
    const last = this.#last[place];
    if (last?.key === key) return last;
    const property = this.#known.get(key) ?? this.#find(key);
    if (place < MAX_REMEMBERED) this.#last[place] = property;
    return property;
  }

  /** The app's properties, by the Lexicon's names. What was read off the page is added to `page`. */
  without(properties: Properties, shape: Shape, page?: PageField[]): Properties {
    if (this.#hasNone(properties)) return properties;
    const data: Properties = {};
    let place = 0;
    for (const key in properties) {
      const { role, mayBeDeclared } = this.of(key, place++);
      if (role === 'envelope') continue;
      if (role === 'app' || (mayBeDeclared && shape.keys.has(key)))
        setOwn(data, key, properties[key]);
      else if (role === 'page') page?.push([key, properties[key]]);
      else if (role === 'escaped') setOwn(data, unescaped(key, shape), properties[key]);
    }
    return data;
  }

  #hasNone(properties: Properties): boolean {
    let place = 0;
    for (const key in properties) if (this.of(key, place++).role !== 'app') return false;
    return true;
  }

  #find(key: string): Property {
    let role: Role = key.endsWith('_') ? 'escaped' : 'app';
    if (this.envelope.includes(key)) role = 'envelope';
    else if (this.isOwn(key)) role = FROM_THE_PAGE.test(key) ? 'page' : 'own';
    const property = { key, role, mayBeDeclared: declaredKeys(this.plan).has(key) };
    if (this.#known.size < MAX_REMEMBERED) this.#known.set(key, property);
    return property;
  }
}

/** A key by the Lexicon's name, which may lack the `_` that an adapter added. */
export function unescaped(key: string, { keys }: Shape): string {
  return key.endsWith('_') && !keys.has(key) && keys.has(key.slice(0, -1)) ? key.slice(0, -1) : key;
}
