import { PAGE_VIEW_EVENT } from '@trackcue/core/internal';
import { MIXPANEL_PAGE_VIEW, RESERVED_PROPERTY } from '@trackcue/mixpanel/internal';
import type { Shape } from '../shape';

// Mixpanel describes what it receives, so a schema needs the names that the adapter sends.

export function eventNameInMixpanel(name: string): string {
  return name === PAGE_VIEW_EVENT ? MIXPANEL_PAGE_VIEW : name;
}

export function eventNameInLexicon(name: string): string {
  return name === MIXPANEL_PAGE_VIEW ? PAGE_VIEW_EVENT : name;
}

export function propertyNameInMixpanel(name: string, type: string, entityType: string): string {
  const isReserved = entityType === 'event' && RESERVED_PROPERTY.test(name);
  return isReserved || (name === 'length' && /^(number|integer)$/.test(type)) ? `${name}_` : name;
}

/** `$email` and `time_` are Mixpanel's spellings of `email` and `time`. */
export const plainName = (name: string): string => name.replace(/^\$|_$/g, '');

/** The declared properties, by the names that Mixpanel has for them. */
export function wireNamesOf({ properties }: Shape, entityType: string): Map<string, Shape> {
  return new Map(
    Array.from(properties, ([name, it]) => [
      propertyNameInMixpanel(name, it.types.has('number') ? 'number' : '', entityType),
      it,
    ]),
  );
}
