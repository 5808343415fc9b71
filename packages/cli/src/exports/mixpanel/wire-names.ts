import { PAGE_VIEW_EVENT } from '@trackcue/core/internal';
import { MIXPANEL_PAGE_VIEW, RESERVED_PROPERTY } from '@trackcue/mixpanel/internal';

// Mixpanel describes what it receives, so a schema needs the names that the adapter sends.

export function eventNameInMixpanel(name: string): string {
  return name === PAGE_VIEW_EVENT ? MIXPANEL_PAGE_VIEW : name;
}

export function propertyNameInMixpanel(name: string, type: string, entityType: string): string {
  const isReserved = entityType === 'event' && RESERVED_PROPERTY.test(name);
  return isReserved || (name === 'length' && /^(number|integer)$/.test(type)) ? `${name}_` : name;
}
