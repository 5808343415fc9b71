import { expect, test } from './app';

test('sends traits, groups and profile changes, and reports what PostHog cannot do', async ({
  app,
  page,
}) => {
  await app.open('posthog', { config: { request_batching: false } });
  await page.evaluate(() => {
    tracker.identify('user-1', { plan: 'free' });
    tracker.group('company-1', { seats: 5 });
    tracker.profile({
      set: { plan: 'pro' },
      setOnce: { source: 'ad' },
      unset: ['trial'],
      increment: { logins: 1 },
    });
    tracker.track('later', { distinct_id: 'order-9', token: 'gold' });
  });
  await app.received({ type: 'identify', userId: 'user-1', data: { plan: 'free' } });
  await app.received({ type: 'group', data: { seats: 5 } });
  await app.received({
    type: 'profile',
    data: { set: { plan: 'pro' }, setOnce: { source: 'ad' }, unset: ['trial'] },
  });
  expect((await app.received({ event: 'later' })).raw.properties).toMatchObject({
    $groups: { company: 'company-1' },
    distinct_id: 'user-1',
    distinct_id_: 'order-9',
    token_: 'gold',
  });
  expect(await page.evaluate(() => losses)).toEqual([expect.stringContaining('increment')]);
});

test('goes on after a sign-out, where the SDK is opted out by default', async ({ app, page }) => {
  await app.open('posthog', { consent: 'pending', config: { opt_out_capturing_by_default: true } });
  await page.evaluate(() => {
    tracker.setConsent('granted');
    tracker.reset();
    tracker.track('after');
  });
  await app.delivered('after');
  expect((await app.everything()).map((it) => it.event)).toEqual(['after']);
});

test('lets the calls that waited past the rate limit, and reports those that it stops later', async ({
  app,
  page,
}) => {
  const config = { rate_limiting: { events_per_second: 1, events_burst_limit: 2 } };
  await app.open('posthog', { source: 'loader', consent: 'pending', config });
  await page.evaluate(() => {
    for (const event of 'abcde') tracker.track(event);
    tracker.setConsent('granted');
  });
  await app.delivered(...'abcde');
  expect(await page.evaluate(() => losses)).toEqual([]);
  await page.evaluate(() => [...'fghij'].forEach((event) => tracker.track(event)));
  expect(await page.evaluate(() => losses)).toContainEqual(expect.stringContaining('rate limit'));
});

for (const byDefault of [true, false]) {
  test(`a sign-out neither makes nor forgets a choice, opted ${byDefault ? 'out' : 'in'} by default`, async ({
    app,
    page,
  }) => {
    await app.open('posthog', { config: { opt_out_capturing_by_default: byDefault } });
    const choices = await page.evaluate(() =>
      [undefined, 'opt_in_capturing', 'opt_out_capturing'].map((choose) => {
        if (choose) kit.sdk[choose]({ captureEventName: false });
        tracker.reset();
        return kit.sdk.get_explicit_consent_status();
      }),
    );
    expect(choices).toEqual(['pending', 'granted', 'denied']);
  });
}

test('keeps the SDK’s masking of the page’s URL', async ({ app, page }) => {
  const config = { mask_personal_data_properties: true, custom_personal_data_properties: ['from'] };
  await app.open('posthog', { config });
  await page.evaluate(() => tracker.track('masked'));
  expect((await app.received({ event: 'masked' })).raw.properties).toMatchObject({
    $current_url: expect.stringMatching(/\/start\?from=<masked>$/),
    $pathname: '/start',
  });
});

test('has an anonymous visitor’s alias processed', async ({ app, page }) => {
  await app.open('posthog');
  await page.evaluate(() => tracker.alias('legacy-7'));
  expect((await app.received({ type: 'alias' })).raw.properties).toMatchObject({
    $process_person_profile: true,
  });
});
