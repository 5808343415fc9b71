import { isRecord } from '@trackcue/core/internal';
import { CliError } from '../../../exit';
import type { Account } from '../client/account';
import type { Clock } from '../client/clock';
import { createLimiter } from './rate-limit';
import { causeOf, detailOf, request } from '../client/request';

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

  async function call(
    entries: Entry[] | undefined,
    isSound: (results: unknown) => boolean,
  ): Promise<unknown> {
    const response = await request(account, clock, {
      url,
      // `truncate: true` would erase the whole dictionary first.
      body: entries && { entries, truncate: false },
      pace: (send) => limit(updatesIn(entries ?? []), send),
    });
    const text = await response.text().catch((error: unknown) => {
      throw new CliError(`Mixpanel's answer broke off: ${causeOf(error)}.`);
    });
    try {
      const { status, results } = JSON.parse(text) as Record<string, unknown>;
      if (status === 'ok' && isSound(results)) return results;
    } catch {
      // Reported below, as any other answer that is not the API's.
    }
    throw new CliError(`Mixpanel gave an unexpected answer: ${detailOf(text, account)}`);
  }

  return {
    list: async () =>
      (await call(undefined, (it) => Array.isArray(it) && it.every(isEntry))) as Entry[],
    upload: async (entries) => void (await call(entries, () => true)),
  };
}
