import { snapshot } from '@trackcue/core/internal';
import type { Instance } from './state';

export type DaysOrOptions = number | { persistent?: boolean; days?: number };

export interface SuperPropertyMethods {
  register(properties: object, options?: DaysOrOptions): void;
  register_once(properties: object, replaceable?: unknown, options?: DaysOrOptions): void;
  unregister(name: string, options?: DaysOrOptions): void;
}

export function superPropertyMethods(instance: Instance): SuperPropertyMethods {
  function store(options?: DaysOrOptions): Map<string, unknown> {
    const isStored = typeof options !== 'object' || options?.persistent !== false;
    return isStored ? instance.state.stored : instance.state.unstored;
  }

  /** Stored values pass through JSON, which turns a Date into text. */
  function entries(properties: object = {}, options?: DaysOrOptions): [string, unknown][] {
    const isStored = store(options) === instance.state.stored;
    return Object.entries(
      (isStored ? JSON.parse(JSON.stringify(properties)) : snapshot(properties)) ?? {},
    );
  }

  return {
    register(properties, options) {
      for (const [name, value] of entries(properties, options)) store(options).set(name, value);
    },
    register_once(properties, replaceable = 'None', options) {
      const values = store(options);
      for (const [name, value] of entries(properties, options)) {
        if (!values.has(name) || values.get(name) === replaceable) values.set(name, value);
      }
    },
    unregister: (name, options) => void store(options).delete(name),
  };
}
