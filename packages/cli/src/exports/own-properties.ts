import type { Properties } from '@trackcue/core';
import { setOwn } from '@trackcue/core/internal';
import type { PageField } from './record';
import type { Shape } from './shape';

const CLICK_IDS = new Set(
  `_kx bfcid dclid epik fbclid gad_source gbraid gclid gclsrc igshid irclid ko_click_id li_fat_id
  mc_cid msclkid oppref qclid rdt_cid sccid ttclid twclid wbraid`.split(/\s+/),
);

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

/** Whether SDKs copy this parameter from a landing page's URL onto events and profiles. */
export function isCampaignProperty(key: string): boolean {
  const name = key.startsWith('initial_') ? key.slice('initial_'.length) : key;
  return name.startsWith('utm_') || CLICK_IDS.has(name);
}

/** Tells a vendor's properties from the app's, in one kind of record. */
export class OwnProperties {
  readonly #known = new Map<string, Role>();
  /** By place. Records mostly have the same keys in the same order, which spares a look-up. */
  readonly #lastKeys: string[] = [];
  readonly #lastRoles: Role[] = [];
  readonly #declaresOwn = new WeakMap<Shape, boolean>();

  constructor(
    private readonly isOwn: (key: string) => boolean,
    private readonly envelope: readonly string[] = [],
  ) {}

  /** `place` is how many keys the record has before this one. */
  roleOf(key: string, place: number): Role {
    if (this.#lastKeys[place] === key) return this.#lastRoles[place]!;
    const role = this.#known.get(key) ?? this.#find(key);
    if (place < MAX_REMEMBERED) {
      this.#lastKeys[place] = key;
      this.#lastRoles[place] = role;
    }
    return role;
  }

  /** The app's properties, by the Lexicon's names. What was read off the page is added to `page`. */
  without(properties: Properties, shape: Shape, page?: PageField[]): Properties {
    const mayDeclare = this.#mayDeclare(shape);
    const data: Properties = {};
    let place = 0;
    for (const key in properties) {
      const role = this.roleOf(key, place++);
      if (role === 'envelope') continue;
      if (role === 'app' || (mayDeclare && shape.keys.has(key))) setOwn(data, key, properties[key]);
      else if (role === 'page') page?.push([key, properties[key]]);
      else if (role === 'escaped') {
        const name = key.slice(0, -1);
        setOwn(data, shape.keys.has(name) ? name : key, properties[key]);
      }
    }
    return data;
  }

  #find(key: string): Role {
    let role: Role = key.endsWith('_') ? 'escaped' : 'app';
    if (this.envelope.includes(key)) role = 'envelope';
    else if (this.isOwn(key)) role = FROM_THE_PAGE.test(key) ? 'page' : 'own';
    if (this.#known.size < MAX_REMEMBERED) this.#known.set(key, role);
    return role;
  }

  /** Whether a shape has any name that would otherwise not be the app's. Few do. */
  #mayDeclare(shape: Shape): boolean {
    let answer = this.#declaresOwn.get(shape);
    if (answer === undefined) {
      answer = [...shape.keys].some((key) => this.#find(key) !== 'app');
      this.#declaresOwn.set(shape, answer);
    }
    return answer;
  }
}
