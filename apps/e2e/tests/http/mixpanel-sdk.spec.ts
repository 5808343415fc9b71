import { expect, type Page } from '@playwright/test';
import type { Start } from '../../pages/http/mixpanel-sdk';
import type { CollectedEvent } from '../../support/collector';
import { serveScript, type Site } from '../../support/site';
import { script, test } from './support';

declare const start: Start;
type Fields = Record<string, unknown>;

let site: Site;
test.beforeAll(async () => void (site = await serveScript(script('mixpanel-sdk.ts'))));
test.afterAll(() => site.close());

const propertiesOf = ({ raw }: CollectedEvent) => raw.properties as Fields;

/** What differs by nature: the library's own marks, each call's stamp, and random device ids. */
function comparable(events: CollectedEvent[]): Fields[] {
  const ignored = [
    'mp_lib',
    'mp_loader',
    'mp_sent_by_lib_version',
    '$lib_version',
    '$insert_id',
    'time',
  ];
  const devices: string[] = [];
  const text = JSON.stringify(
    // The SDK's queue does not keep the order of calls.
    events
      .toSorted((a, b) => `${a.raw.event} ${a.userId}`.localeCompare(`${b.raw.event} ${b.userId}`))
      .map(({ raw }) => raw),
    (name, value) => (ignored.includes(name) ? undefined : value),
  );
  return JSON.parse(
    text.replace(/[\da-f]{8}-[\da-f-]{27}/g, (id) => {
      if (!devices.includes(id)) devices.push(id);
      return `device-${devices.indexOf(id)}`;
    }),
  );
}

/** The profile that a list of updates asks for: the SDK merges those that it has held. */
function changesOf(records: Fields[]): Record<string, unknown> {
  const changes: Record<string, unknown> = {};
  for (const { $distinct_id, $group_key, $group_id, ...record } of records) {
    for (const [operator, values] of Object.entries(record)) {
      if (typeof values !== 'object') continue;
      for (const [name, value] of Object.entries(values!)) {
        // Only the SDK puts the first referrer and campaign on the profile.
        if (/^\$?initial_/.test(name)) continue;
        changes[`${$distinct_id ?? `${$group_key}/${$group_id}`} ${operator} ${name}`] = value;
      }
    }
  }
  return changes;
}

function play(page: Page, kind: 'sdk' | 'http', host: string) {
  return page.evaluate(
    async ([kind, host]) => {
      const tracker = start(kind, host);
      tracker.page('Pricing', { plan: 'pro' });
      tracker.track('signup:clicked', {
        at: new Date(0),
        length: 3,
        time: 'noon',
        list: [{ a: 1 }],
      });
      tracker.profile({ setOnce: { source: 'ad' } });
      tracker.identify('user-1', { $email: 'user-1@example.com' });
      tracker.group('acme', { seats: 5 });
      tracker.profile({
        increment: { visits: 1 },
        append: { seen: 'a' },
        union: { tags: ['b'] },
        remove: { old: 'c' },
        unset: ['trial'],
      });
      tracker.alias('old-1');
      tracker.track('plain', 42);
      tracker.reset();
      tracker.track('anonymous');
      tracker.identify('user-2');
      tracker.identify('user-3');
      tracker.track('last');
      await tracker.flush();
    },
    [kind, host] as const,
  );
}

test('both adapters give the same events, profiles and groups', async ({ context, collector }) => {
  async function visit(kind: 'sdk' | 'http') {
    const page = await context.newPage();
    await page.goto(`${site.url}/pricing?utm_source=news&gclid=g1&other=1`, {
      referer: 'http://www.google.com/',
    });
    await play(page, kind, collector.url);
  }
  async function collected() {
    const all = comparable((await collector.events()).filter((event) => !event.duplicate));
    return {
      events: all.filter((record) => record.event),
      changes: changesOf(all.filter((record) => !record.event)),
    };
  }

  await visit('http');
  const ours = await collected();
  expect(ours.events).toHaveLength(9);
  await collector.clear();
  await visit('sdk');
  await expect.poll(collected, { timeout: 30_000 }).toEqual(ours);
});

const WEBKIT = 'AppleWebKit/605.1.15 (KHTML, like Gecko)';
const BLINK = 'AppleWebKit/537.36 (KHTML, like Gecko)';
const IPHONE = 'iPhone; CPU iPhone OS 18_1 like Mac OS X';
const USER_AGENTS = [
  `(Windows NT 10.0; Win64; x64) ${BLINK} Chrome/150.0.0.0 Safari/537.36 Edg/150.1.2.3`,
  `(Macintosh; Intel Mac OS X 10_15_7) ${BLINK} Chrome/150.0.0.0 Safari/537.36 OPR/120.0.0.0`,
  `(Macintosh; Intel Mac OS X 10_15_7) ${WEBKIT} Version/18.1 Safari/605.1.15`,
  `(X11; CrOS x86_64 14541.0.0) ${BLINK} Chrome/150.0.0.0 Safari/537.36`,
  `(Linux; Android 14) ${BLINK} SamsungBrowser/27.0 Chrome/125.0.0.0 Mobile Safari/537.36`,
  '(Android 14; Mobile; rv:140.0) Gecko/140.0 Firefox/140.0',
  '(X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0',
  `(${IPHONE}) ${WEBKIT} Version/18.1 Mobile/15E148 Safari/604.1`,
  `(${IPHONE}) ${WEBKIT} FxiOS/140.0 Mobile/15E148 Safari/605.1.15`,
  `(${IPHONE}) ${WEBKIT} Mobile/15E148 [FBAN/FBIOS;FBAV/480.0]`,
  `(${IPHONE}) ${WEBKIT} Mobile/15E148`,
  `(iPad; CPU OS 18_1 like Mac OS X) ${WEBKIT} CriOS/150.0.1.2 Mobile/15E148 Safari/604.1`,
];

test('both adapters name browsers, systems and devices alike', async ({ page, collector }) => {
  for (const agent of USER_AGENTS) {
    await page.addInitScript(
      ([userAgent, vendor]) =>
        Object.defineProperties(navigator, {
          userAgent: { value: userAgent, configurable: true },
          vendor: { value: vendor, configurable: true },
        }),
      [`Mozilla/5.0 ${agent}`, agent.includes(WEBKIT) ? 'Apple Computer, Inc.' : ''],
    );
    await page.goto(site.url);
    await page.evaluate(
      async ([host, agent]) => {
        for (const kind of ['sdk', 'http'] as const) {
          const tracker = start(kind, host!);
          tracker.track(kind, { agent });
          await tracker.flush();
        }
      },
      [collector.url, agent],
    );
    const seenBy = async (kind: string) => {
      const event = (await collector.events()).find(
        ({ event, data }) => event === kind && data.agent === agent,
      );
      const { $os, $browser, $browser_version, $device } = event
        ? propertiesOf(event)
        : ({} as Fields);
      return { agent, $os, $browser, $device, version: $browser_version ?? undefined };
    };
    await expect.poll(() => seenBy('sdk')).toHaveProperty('$os', expect.any(String));
    expect(await seenBy('http')).toEqual(await seenBy('sdk'));
  }
});

for (const persistence of ['cookie', 'localStorage'] as const) {
  for (const userId of [undefined, 'user-1']) {
    test(`adopts ${userId ?? 'an anonymous visitor'} from the SDK's ${persistence}, until consent is withdrawn`, async ({
      page,
      collector,
    }) => {
      async function visit(kind: 'sdk' | 'http', event: string) {
        await page.goto(site.url, kind === 'sdk' ? { referer: 'http://example.com/' } : {});
        await page.evaluate(
          async ({ kind, event, host, persistence, userId }) => {
            const tracker = start(kind, host, persistence);
            if (kind === 'sdk' && userId) tracker.identify(userId);
            tracker.track(event);
            await tracker.flush();
          },
          { kind, event, host: collector.url, persistence, userId },
        );
        const find = async () => (await collector.events()).find((found) => found.event === event);
        await expect.poll(find).toBeDefined();
        const { distinct_id, $device_id, $user_id, $initial_referrer } = propertiesOf(
          (await find())!,
        );
        return { distinct_id, $device_id, $user_id, $initial_referrer };
      }

      const before = await visit('sdk', 'before');
      expect(before).toMatchObject({
        $device_id: expect.any(String),
        $user_id: userId,
        $initial_referrer: 'http://example.com/',
      });
      expect(await visit('http', 'after')).toEqual(before);
      expect(await visit('http', 'reloaded')).toEqual(before);

      await page.evaluate((host) => start('http', host).setConsent('denied'), collector.url);
      const left = await page.evaluate(() => document.cookie + JSON.stringify(localStorage));
      expect(left).not.toContain(before.$device_id);
      expect((await visit('http', 'anew')).$device_id).not.toBe(before.$device_id);
    });
  }
}
