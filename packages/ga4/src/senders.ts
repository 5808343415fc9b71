// The two ways of telling Google the same thing.
import type { Properties } from '@trackcue/core';
import { fill } from './fill';
import { command, type Tag } from './tag';

export interface Sender {
  event(tag: Tag, name: string, page: Properties, parameters: Properties): void;
  /** `id` is left out until it is known, so that an id which the page has set itself stays. */
  user(tag: Tag, id: { user_id: string | null } | false, properties: Properties): void;
}

export const gtagSender: Sender = {
  event: (tag, name, page, parameters) => command(tag, 'event', name, { ...page, ...parameters }),
  user(tag, id, properties) {
    if (id) command(tag, 'set', id);
    if (Object.keys(properties).length) command(tag, 'set', 'user_properties', properties);
  },
};

export function tagManagerSender(): Sender {
  let lingering: string[] | undefined;
  return {
    event(dataLayer: unknown[], name, page, parameters) {
      // The data layer keeps each key for all later events, and merges one list into the next.
      if (lingering) dataLayer.push(fill(lingering));
      const message = {
        ...page,
        ...parameters,
        ...(!!parameters.items && { ecommerce: parameters }),
      };
      lingering = Object.keys(message);
      dataLayer.push({ ...message, event: name });
    },
    user: (dataLayer: unknown[], id, properties) =>
      dataLayer.push({ ...id, user_properties: properties }),
  };
}
