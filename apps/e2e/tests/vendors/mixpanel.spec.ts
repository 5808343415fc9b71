import { expect, test } from './app';

test('sends the values that the SDK would lose or misread', async ({ app, page }) => {
  await app.open('mixpanel');
  await page.evaluate(() => {
    const due = new Date('2030-01-02T03:04:05.678Z');
    tracker.identify('user-1');
    tracker.track('video', {
      length: 3,
      clip: { length: 2, due },
      due,
      time: '12:30',
      distinct_id: 'x',
      big: 2n,
    });
  });
  const [event] = await app.delivered('video');
  expect(event.userId).toBe('user-1');
  expect(event.raw.properties).toMatchObject({
    token: 'token',
    time: expect.any(Number),
    length_: 3,
    clip: { length_: 2, due: '2030-01-02T03:04:05' },
    due: '2030-01-02T03:04:05',
    time_: '12:30',
    distinct_id_: 'x',
    big: '2',
  });
});

test('updates the profile of a user whom only the cookie knows', async ({ app, page }) => {
  const operations = {
    set: { plan: 'pro' },
    setOnce: { source: 'ad' },
    increment: { logins: 2 },
    append: { seen: 'a' },
    union: { tags: ['b'] },
    remove: { tags: 'c' },
    unset: ['trial'],
  };
  await app.open('mixpanel');
  await page.evaluate(() => tracker.identify('user-1'));
  await app.open('mixpanel');
  await page.evaluate((given) => (tracker.profile(given), tracker.flush()), operations);
  for (const [name, values] of Object.entries(operations)) {
    await app.received({ type: 'profile', userId: 'user-1', data: { [name]: values } });
  }
});

test('puts the user in a group, and gives the group its traits', async ({ app, page }) => {
  await app.open('mixpanel');
  await page.evaluate(() => {
    tracker.identify('user-1');
    tracker.group('team-1', { seats: 5 }, 'team');
    tracker.track('later');
  });
  expect((await app.delivered('later'))[0].raw.properties).toMatchObject({ team: ['team-1'] });
  expect((await app.received({ type: 'group' })).raw).toMatchObject({
    $group_key: 'team',
    $group_id: 'team-1',
    $set: { seats: 5 },
  });
});

test('does not delete the profile on withdrawal, or count the new grant as an event', async ({
  app,
  page,
}) => {
  // With batching, the opt-out would clear the queue that holds the deletion.
  await app.open('mixpanel', { config: { batch_requests: false } });
  await page.evaluate(() => {
    tracker.identify('user-1');
    tracker.setConsent('denied');
    tracker.setConsent('granted');
  });
  expect(JSON.stringify(await app.everything())).not.toMatch(/\$delete|\$opt_in/);
});

test('opts in on a grant, where the SDK is opted out by default', async ({ app, page }) => {
  await app.open('mixpanel', { consent: 'pending', config: { opt_out_tracking_by_default: true } });
  await page.evaluate(() => {
    tracker.track('early');
    tracker.setConsent('granted');
  });
  expect((await app.everything()).map((it) => it.event)).toContain('early');
});

test('flush sends the batch without waiting for its timer', async ({ app, page, collector }) => {
  await app.open('mixpanel', { config: { batch_flush_interval_ms: 600_000 } });
  await page.evaluate(() => tracker.track('batched'));
  await app.delivered('batched');
  expect(await collector.events()).toHaveLength(1);
});
