import { uuid } from '@trackcue/core/internal';
import { type Instance, isDisabled, record, recordAlways } from './state';

const DEVICE_PREFIX = '$device:';

export interface IdentityMethods {
  identify(id?: string | number): void;
  alias(alias: string, original?: string): void;
  reset(): void;
  get_distinct_id(): string;
  get_property(name: string): unknown;
}

export function identityMethods(instance: Instance): IdentityMethods {
  const distinctId = (): string =>
    instance.state.distinctId ?? `${DEVICE_PREFIX}${instance.state.deviceId}`;

  function identify(id?: string | number): void {
    const userId = String(id ?? '');
    if (!userId || userId === distinctId() || userId.startsWith(DEVICE_PREFIX)) return;
    const { state } = instance;
    state.userId = userId;
    if (userId !== state.alias) [state.distinctId, state.alias] = [userId, undefined];
    if (!isDisabled(instance, '$identify')) record(instance, { type: 'identify', userId });
  }

  return {
    identify,
    alias(alias, original = distinctId()) {
      if (alias !== original) {
        instance.state.alias = alias;
        if (!isDisabled(instance, '$create_alias')) record(instance, { type: 'alias', alias });
      }
      identify(alias);
    },
    reset() {
      const { state } = instance;
      recordAlways(instance, { type: 'reset' });
      state.userId = state.distinctId = state.alias = undefined;
      state.deviceId = uuid();
      state.stored.clear();
      state.timers.clear();
    },
    get_distinct_id: distinctId,
    get_property(name) {
      if (name === 'distinct_id') return distinctId();
      if (name === '$device_id') return instance.state.deviceId;
      return name === '$user_id' ? instance.state.userId : instance.state.stored.get(name);
    },
  };
}
