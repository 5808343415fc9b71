import type { Call, Properties } from '@trackcue/core';
import { createRecorder } from '@trackcue/core/testing';
import mixpanel, { type Mixpanel } from 'mixpanel-browser';

interface Payload {
  event?: string;
  properties?: Properties;
  $user_id?: string;
  [operation: `$${string}`]: unknown;
}

const OPERATIONS = {
  $set: 'set',
  $set_once: 'setOnce',
  $add: 'increment',
  $append: 'append',
  $union: 'union',
  $remove: 'remove',
};

/** What the SDK adds by itself: the browser, the page, the ids. */
const ADDED = /^(\$(?!duration)|mp_|current_|(distinct_id|token|time)$)/;

const appsOwn = (properties: unknown) =>
  Object.fromEntries(Object.entries(properties ?? {}).filter(([name]) => !ADDED.test(name)));

let instances = 0;

/** A real instance whose requests go no further than a recorder. */
export function realSdk(config: object = {}) {
  const recorder = createRecorder();
  const name = `instance${++instances}`;

  function bodyOf({ event, properties, ...update }: Payload): object | undefined {
    if (event === '$identify') return { type: 'identify' };
    if (event === '$create_alias') return { type: 'alias', alias: properties?.alias };
    if (event === '$opt_in') return undefined;
    if (event === '$mp_web_page_view') return { type: 'page', data: appsOwn(properties) };
    if (event) return { type: 'track', event, data: appsOwn(properties) };
    if (update.$group_key) {
      return {
        type: 'group',
        groupType: update.$group_key,
        groupId: update.$group_id,
        traits: update.$set,
      };
    }
    const unset = update.$delete
      ? Object.keys(recorder.profiles[update.$user_id!] ?? {})
      : update.$unset;
    const operations = Object.entries(OPERATIONS).map(([wire, ours]) => [
      ours,
      appsOwn(update[wire as '$set']),
    ]);
    return { type: 'profile', operations: { ...Object.fromEntries(operations), unset } };
  }

  const sdk: Mixpanel = mixpanel.init(
    name,
    {
      api_host: 'http://127.0.0.1',
      api_payload_format: 'json',
      batch_requests: false,
      persistence: 'localStorage',
      ...config,
    },
    name,
  );
  // The SDK's last step before the network, so the payload is as it would leave.
  Object.assign(sdk, {
    _send_request(_url: string, { data }: { data: string }, _: object, done?: (n: 1) => void) {
      const payload: Payload = JSON.parse(data);
      const body = bodyOf(payload);
      const userId = payload.$user_id ?? payload.properties?.$user_id;
      if (body) recorder.send({ ...body, userId } as Call);
      done?.(1);
    },
  });
  return { sdk, recorder };
}
