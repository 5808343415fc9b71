import type { PageViewOptions, SdkOptions } from '@trackcue/core';
import type { NameOverrides } from './rules/names';

/** The function that Google's snippet defines. */
export type Gtag = (...command: never[]) => void;

export interface Ga4Options extends SdkOptions, PageViewOptions {
  /** Pushes plain objects to the data layer, for Tag Manager, in place of gtag commands. */
  tagManager?: boolean;
  /** GA4 names of your own choice: `{ 'signup:completed': 'sign_up' }`. */
  eventNames?: NameOverrides;
  /** The same for parameters and user properties, by dotted path: `{ 'cart.total': 'value' }`. */
  parameterNames?: NameOverrides;
  /**
   * The consent mode types that follow the tracker's consent. By default a grant covers only
   * `analytics_storage`, and a denial covers the three advertising types too.
   */
  consentTypes?: readonly string[];
}
