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
