import { failingLink } from '../../support/failing-link';
import { expect, test } from './app';

test('sends every profile operation, each under an id of its own', async ({ app, page }) => {
  const operations = {
    set: { plan: 'pro' },
    setOnce: { source: 'ad' },
    increment: { logins: 2 },
    append: { seen: 'a' },
    union: { tags: ['b'] },
    remove: { tags: 'c' },
    unset: ['trial'],
  };
  await app.open('amplitude');
  await page.evaluate((given) => (tracker.identify('user-1'), tracker.profile(given)), operations);
  const records = await app.everything();
  expect(records.map((it) => it.data)).toEqual(
    Object.entries(operations).map(([name, values]) => ({ [name]: values })),
  );
  expect(new Set(records.map((it) => it.id)).size).toBe(7);
  expect(new Set(records.map((it) => it.userId))).toEqual(new Set(['user-1']));
});

test('sends traits and groups', async ({ app, page }) => {
  await app.open('amplitude');
  await page.evaluate(() => {
    tracker.identify('user-1', { plan: 'pro' });
    tracker.group('team-1', { seats: 5 }, 'team');
  });
  expect((await app.everything()).map((it) => it.raw)).toMatchObject([
    { event_type: '$identify', user_id: 'user-1', user_properties: { $set: { plan: 'pro' } } },
    { event_type: '$identify', groups: { team: 'team-1' } },
    {
      event_type: '$groupidentify',
      groups: { team: 'team-1' },
      group_properties: { $set: { seats: 5 } },
    },
  ]);
});

for (const sessions of [true, false]) {
  test(`ends a session only after 30 idle minutes, with session events ${sessions ? 'on' : 'off'}`, async ({
    app,
    page,
  }) => {
    const start = Date.now();
    await app.open('amplitude', {
      config: { autocapture: { sessions, attribution: false, pageViews: false } },
    });
    const ids = [];
    for (const minute of [0, 20, 40, 100]) {
      await page.clock.setFixedTime(start + minute * 60_000);
      await page.evaluate((event) => tracker.track(event), `minute ${minute}`);
      ids.push((await app.delivered(`minute ${minute}`))[0].raw.session_id);
    }
    expect(ids.map((id, _, all) => all.indexOf(id))).toEqual([0, 0, 0, 3]);
  });
}

test('a flush that fails loses nothing, not even the app’s own events', async ({
  app,
  page,
  collector,
}) => {
  const link = await failingLink(collector.url, 503);
  await app.open('amplitude', { host: link.url, config: { flushIntervalMillis: 300 } });
  await page.evaluate(() => {
    kit.sdk.track('direct');
    tracker.track('flushed');
    return tracker.flush();
  });
  await app.delivered('direct', 'flushed');
  expect(await page.evaluate(() => losses)).toEqual([]);
  await link.close();
});

test('describes a page as the SDK does, in a page view', async ({ app, page }) => {
  await app.open('amplitude', { config: { autocapture: { attribution: false } } });
  await page.evaluate(() => {
    document.title = 'ada@example.com, 123-45-6789';
    history.pushState(null, '', '/#/café?x=1');
  });
  const pages = async () =>
    (await app.everything())
      .filter((it) => it.type === 'page' && JSON.stringify(it.raw).includes('café'))
      .map((it) =>
        Object.entries(it.raw.event_properties!)
          .filter(([name]) => /] Page (Domain|Location|Path|Title|URL)/.test(name))
          .sort(),
      );
  await expect.poll(pages).toHaveLength(1);
  await page.evaluate(() => {
    tracker.page();
    document.title = 'Next';
  });
  await expect.poll(pages).toHaveLength(2);
  const [own, ours] = await pages();
  expect(ours).toEqual(own);
});
