import { PAGE_VIEW_EVENT } from '@trackcue/core/internal';
import { MIXPANEL_PAGE_VIEW } from '../vendors/mixpanel/read';

// Mixpanel describes what it receives, so a schema needs the names that the adapter sends.

export function eventNameInMixpanel(name: string): string {
  return name === PAGE_VIEW_EVENT ? MIXPANEL_PAGE_VIEW : name;
}

export function propertyNameInMixpanel(name: string, type: string, entityType: string): string {
  const isReserved = entityType === 'event' && /^(time|distinct_id|token|bucket)$/.test(name);
  return isReserved || (name === 'length' && /^(number|integer)$/.test(type)) ? `${name}_` : name;
}
