import type { Properties } from '@trackcue/core';
import { PAGE_VIEW_EVENT } from '@trackcue/core/internal';
import { OwnProperties } from './own-properties';
import { perPlan, type Plan } from './plan';
import type { PageField, VendorRecord } from './record';

/** Where adapters put a page view's name, which is no part of its data. */
const PAGE_NAME = 'name';

const CLICK_IDS = new Set(
  `_kx bfcid dclid epik fbclid gad_source gbraid gclid gclsrc igshid irclid ko_click_id li_fat_id
  mc_cid msclkid oppref qclid rdt_cid sccid ttclid twclid wbraid`.split(/\s+/),
);

/** Whether SDKs copy this parameter from a landing page's URL onto events and profiles. */
export function isCampaignProperty(key: string): boolean {
  const name = key.startsWith('initial_') ? key.slice('initial_'.length) : key;
  return name.startsWith('utm_') || CLICK_IDS.has(name);
}

/** The names of the properties that a vendor and its SDK add to the app's. */
interface PropertyNames {
  ownProperty: RegExp;
  /** More of them, on page views only. */
  pageProperty?: RegExp;
  /** Those that look like its own, but that the app sets on a profile. */
  profileField?: RegExp;
  /** What it keeps among an event's properties, and no Lexicon can declare. */
  envelope?: readonly string[];
}

type OwnByKind = Record<'track' | 'page' | 'profile', OwnProperties>;

/** A vendor's own properties, for each kind of record. */
export function ownPropertiesOf(names: PropertyNames): (plan: Plan) => OwnByKind {
  const { ownProperty, pageProperty, profileField, envelope } = names;
  const isOwn = (key: string): boolean => ownProperty.test(key) || isCampaignProperty(key);
  const isOwnOnPage = (key: string): boolean =>
    isOwn(key) || key === PAGE_NAME || !!pageProperty?.test(key);
  return perPlan((plan) => ({
    track: new OwnProperties(plan, isOwn, envelope),
    page: new OwnProperties(plan, isOwnOnPage, envelope),
    profile: new OwnProperties(plan, (key) => isOwn(key) && !profileField?.test(key)),
  }));
}

type Origin = Pick<VendorRecord, 'id' | 'timestamp' | 'userId' | 'anonymousId'>;

/** A vendor that keeps the app's names, and mixes its own events and properties with them. */
export class Vendor {
  readonly #ownIn: (plan: Plan) => OwnByKind;

  constructor(private readonly names: PropertyNames & { pageView: string; ownEvent: RegExp }) {
    this.#ownIn = ownPropertiesOf(names);
  }

  /** An event or a page view, with only the app's properties as its data. */
  event(
    name: string,
    properties: Properties,
    { id, timestamp, userId, anonymousId }: Origin,
    plan: Plan,
  ): VendorRecord & { event: string; data: Properties } {
    const type = name === this.names.pageView ? 'page' : 'track';
    // An app that sends page views itself has them in its Lexicon by the vendor's name.
    const event = type === 'page' && !plan.event(name) ? PAGE_VIEW_EVENT : name;
    const planned = plan.event(event);
    const page: PageField[] = [];
    const own = this.#ownIn(plan);
    const data = (type === 'page' ? own.page : own.track).without(
      properties,
      planned?.shape ?? plan.unplanned,
      page,
    );
    const builtIn = (!planned && this.names.ownEvent.test(event)) || undefined;
    return { type, event, data, id, timestamp, userId, anonymousId, page, builtIn };
  }

  /** The app's part of a profile's properties. */
  traits(properties: Properties, plan: Plan): Properties {
    return this.#ownIn(plan).profile.without(properties, plan.profile);
  }
}
