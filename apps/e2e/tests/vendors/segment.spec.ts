import { serve } from '../../support/site';
import { expect, test } from './app';

test('sends traits, groups and profile changes, and reports what Segment cannot do', async ({
  app,
  page,
}) => {
  await app.open('segment');
  await page.evaluate(() => {
    tracker.identify('user-1', { plan: 'free', trial: true });
    tracker.group('company-1', { seats: 5 });
    tracker.profile({ set: { plan: 'pro' }, unset: ['trial'], increment: { logins: 1 } });
  });
  await app.received({ type: 'identify', userId: 'user-1', data: { plan: 'free', trial: true } });
  await app.received({ type: 'identify', userId: 'user-1', data: { plan: 'pro', trial: null } });
  expect((await app.received({ type: 'group' })).raw).toMatchObject({
    groupId: 'company-1',
    traits: { seats: 5 },
  });
  expect(await page.evaluate(() => losses)).toEqual([expect.stringContaining('increment')]);
});

test('keeps an anonymous event anonymous through slow middleware', async ({ app, page }) => {
  await app.open('segment');
  await page.evaluate(async () => {
    type Step = { payload: unknown; next(payload: unknown): void };
    await kit.sdk.addSourceMiddleware(
      ({ payload, next }: Step) => new Promise((done) => setTimeout(() => done(next(payload)), 50)),
    );
    tracker.track('visitor');
    tracker.identify('user-1');
    tracker.track('first');
  });
  expect((await app.delivered('visitor', 'first')).map((it) => it.userId)).toEqual([
    undefined,
    'user-1',
  ]);
});

test('reports an event that Segment refuses', async ({ app, page }) => {
  const api = await serve(({ method }, response) =>
    response
      .writeHead(method === 'OPTIONS' ? 204 : 400, {
        'access-control-allow-origin': '*',
        'access-control-allow-headers': 'authorization',
      })
      .end(),
  );
  await app.open('segment', { host: api.url });
  await page.evaluate(() => tracker.track('refused'));
  await expect.poll(() => page.evaluate(() => losses)).toEqual([expect.stringContaining('400')]);
  await api.close();
});
