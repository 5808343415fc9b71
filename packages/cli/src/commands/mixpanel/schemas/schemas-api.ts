import type { Properties } from '@trackcue/core';
import { isRecord } from '@trackcue/core/internal';
import type { Account } from '../client/account';
import type { Clock } from '../client/clock';
import { createLimiter } from './rate-limit';
import { requestJson } from '../client/request';

export interface MixpanelSchema {
  properties?: Record<string, MixpanelSchema>;
  required?: string[];
  metadata?: { 'com.mixpanel'?: { tags?: string[]; [key: string]: unknown } };
  [keyword: string]: unknown;
}

export interface Entry {
  entityType: string;
  name: string;
  schemaJson: MixpanelSchema;
}

export interface SchemasApi {
  list(): Promise<Entry[]>;
  upload(entries: Entry[]): Promise<void>;
}

/** What an upload costs of the minute's allowance. */
export function updatesIn(entries: Entry[]): number {
  return entries.reduce(
    (sum, it) => sum + 1 + Object.keys(it.schemaJson.properties ?? {}).length,
    0,
  );
}

const isEntry = (value: unknown): value is Entry =>
  isRecord(value) && typeof value.name === 'string' && isRecord(value.schemaJson);

export function schemasApi(account: Account, clock: Clock): SchemasApi {
  const url = `${account.appHost}/api/app/projects/${account.projectId}/schemas`;
  const limit = createLimiter(clock);

  function call(
    entries: Entry[] | undefined,
    isSound: (results: unknown) => boolean,
  ): Promise<Properties> {
    // `truncate: true` would erase the whole dictionary first.
    const body = entries && {
      type: 'application/json',
      content: JSON.stringify({ entries, truncate: false }),
    };
    return requestJson(
      account,
      clock,
      { url, body, pace: (send) => limit(updatesIn(entries ?? []), send) },
      (it) => (isRecord(it) && it.status === 'ok' && isSound(it.results) ? it : undefined),
    );
  }

  return {
    list: async () =>
      (await call(undefined, (it) => Array.isArray(it) && it.every(isEntry))).results as Entry[],
    upload: async (entries) => void (await call(entries, () => true)),
  };
}
