import { failingLink } from '../../support/failing-link';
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
      ip: '10.0.0.1',
      $bucket: 'b',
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
    ip_: '10.0.0.1',
    $bucket_: 'b',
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

test('a flush does not repeat a batch that has yet to leave the queue', async ({ app, page }) => {
  await app.open('mixpanel', { config: { batch_flush_interval_ms: 20 } });
  await page.evaluate(() => {
    // As the batch is sent, another tab takes the queue's lock.
    kit.sdk.add_hook('before_send_people', (change: { $add?: object }) => {
      if (change.$add) localStorage.setItem('__mpq_token_pp:Y', 'another tab');
      return change;
    });
    tracker.identify('user-1');
    tracker.profile({ increment: { logins: 1 } });
  });
  await app.received({ data: { increment: { logins: 1 } } });
  await page.evaluate(async () => {
    const pause = () => new Promise((done) => setTimeout(done, 100));
    await pause();
    const flushed = tracker.flush();
    await pause();
    localStorage.removeItem('__mpq_token_pp:Y');
    await flushed;
  });
  expect((await app.everything()).filter((it) => it.data.increment)).toHaveLength(1);
});

test('reports an event that a hook drops, and still flushes the others', async ({ app, page }) => {
  await app.open('mixpanel', { config: { batch_flush_interval_ms: 600_000 } });
  await page.evaluate(() => {
    kit.sdk.add_hook('before_track', (event: string) => (event === 'kept' ? event : undefined));
    tracker.track('kept');
    tracker.track('dropped');
  });
  await app.delivered('kept');
  expect(await page.evaluate(() => losses)).toEqual([expect.stringContaining('hook')]);
});

test('reports a failed request that was not batched, with verbose answers', async ({
  app,
  page,
  collector,
}) => {
  const link = await failingLink(collector.url, 500);
  await app.open('mixpanel', { host: link.url, config: { batch_requests: false, verbose: true } });
  await page.evaluate(() => (tracker.track('failed'), tracker.flush()));
  await app.everything();
  await expect
    .poll(() => page.evaluate(() => losses))
    .toEqual([expect.stringContaining('failed request')]);
  await link.close();
});

test('forgets the user and the device on a denial', async ({ app, page }) => {
  await app.open('mixpanel');
  await page.evaluate(() => {
    kit.sdk.identify('user-1');
    tracker.track('before');
  });
  const [before] = await app.delivered('before');
  await page.evaluate(() => {
    tracker.setConsent('denied');
    tracker.setConsent('granted');
    tracker.track('after');
  });
  const [after] = await app.delivered('after');
  expect(after.userId).toBeUndefined();
  expect(after.anonymousId).not.toBe(before.anonymousId);
});
