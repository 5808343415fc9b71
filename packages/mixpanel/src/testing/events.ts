import type { Properties } from '@trackcue/core';
import { isRecord, mergeData } from '@trackcue/core/internal';
import { MIXPANEL_PAGE_VIEW } from '../names';
import { type Instance, isDisabled, isOptedOut, record, superProperties } from './state';
import { answer, asSent } from './wire';

export interface EventMethods {
  track(event: string, properties?: object, ...optionsOrCallback: unknown[]): void;
  track_pageview(properties?: object, options?: { event_name?: string }): void;
  track_with_groups(event: string, properties: object, groups: object, callback?: unknown): void;
  time_event(event: string): void;
  disable(events?: readonly string[]): void;
  enable(events?: readonly string[]): void;
}

export function eventMethods(instance: Instance): EventMethods {
  function dataFor(event: string, properties: unknown): Properties {
    const { state } = instance;
    const data = { ...mergeData(superProperties(state), isRecord(properties) ? properties : {}) };
    const start = state.timers.get(event);
    state.timers.delete(event);
    if (start !== undefined) data.$duration = (Date.now() - start) / 1000;
    for (const name of (state.config?.property_blacklist ?? []) as string[]) delete data[name];
    return asSent(data);
  }

  const track: EventMethods['track'] = (event, properties, ...rest) => {
    if (event === undefined) return;
    if (isOptedOut(instance) || isDisabled(instance, event)) return answer(rest, false);
    const data = dataFor(event, properties);
    record(
      instance,
      event === MIXPANEL_PAGE_VIEW
        ? { type: 'page', data }
        : { type: 'track', event: asSent(event), data },
    );
    answer(rest, true);
  };

  return {
    track,
    track_pageview: (properties, options) =>
      track(options?.event_name || MIXPANEL_PAGE_VIEW, properties),
    track_with_groups(event, properties, groups, callback) {
      const given = Object.entries(groups ?? {}).filter(([, id]) => (id ?? null) !== null);
      track(event, { ...properties, ...Object.fromEntries(given) }, callback);
    },
    time_event(event) {
      if (!isDisabled(instance, event)) instance.state.timers.set(event, Date.now());
    },
    disable(events) {
      if (!events) instance.state.allDisabled = true;
      for (const event of events ?? []) instance.state.disabled.add(event);
    },
    enable(events) {
      if (!events) instance.state.allDisabled = false;
      for (const event of events ?? []) instance.state.disabled.delete(event);
    },
  };
}
