import { resolve } from 'node:path';
import { expect, type Page } from '@playwright/test';
import type { ConsentPage, ConsentSetup } from '../../pages/consent/page';
import { serveScript, type Site } from '../../support/site';
import { test as base } from '../http/support';

declare const tracker: ConsentPage['tracker'];
declare const manager: ConsentPage['manager'];
declare const ready: ConsentPage['ready'];
declare const stopSharing: ConsentPage['stopSharing'];

let site: Site;
base.beforeAll(async () => {
  site = await serveScript(resolve(import.meta.dirname, '../../pages/consent/page.ts'));
});
base.afterAll(() => site.close());

const test = base.extend<{ load(page: Page, setup?: Partial<ConsentSetup>): Promise<unknown> }>({
  load: ({ gateway }, provide) =>
    provide(async (page, setup) => {
      const text = JSON.stringify({ host: gateway.url, ...setup });
      await page.goto(`${site.url}/?setup=${encodeURIComponent(text)}`);
      return page.evaluate(() => ready);
    }),
});

const answer = (page: Page, name: string) => page.getByRole('button', { name }).click();

/** What becomes of a call now: `sent`, `consent-pending` or `consent-denied`. */
const probe = (page: Page) =>
  page.evaluate(async () => {
    let fate: string | undefined;
    const stop = tracker.subscribe(({ status, reason }) => (fate = reason ?? status));
    tracker.alias('probe');
    stop();
    await tracker.flush();
    return fate;
  });

test('calls wait for the banner, and a returning visitor keeps the session', async ({
  page,
  load,
  collector,
}) => {
  await load(page);
  expect(await probe(page)).toBe('consent-pending');
  await answer(page, 'Accept');
  expect(await probe(page)).toBe('sent');
  for (const late of [false, true]) {
    await load(page, { late });
    expect(await probe(page)).toBe('sent');
  }
  const loads = (await collector.events()).filter(({ event }) => event === 'loaded');
  const { session_id } = loads[0]!.data;
  expect(loads).toMatchObject(Array(3).fill({ data: { session_id: String(session_id) } }));

  await load(page, { revision: 1 });
  expect(await probe(page)).toBe('consent-pending');
});

test('a refusal holds on the next page', async ({ page, load, gateway }) => {
  await load(page);
  await answer(page, 'Refuse');
  expect(await probe(page)).toBe('consent-denied');
  await load(page);
  expect([await probe(page), gateway.requests]).toEqual(['consent-denied', []]);
});

test('opt-out mode needs no answer, and takes one', async ({ page, load }) => {
  await load(page, { mode: 'opt-out' });
  await expect.poll(() => probe(page)).toBe('sent');
  await answer(page, 'Refuse');
  expect(await probe(page)).toBe('consent-denied');
});

test('a grant and a withdrawal reach the tabs that share them', async ({ context, load }) => {
  const tabs = [await context.newPage(), await context.newPage(), await context.newPage()];
  const [one, two, apart] = tabs as [Page, Page, Page];
  for (const tab of tabs) await load(tab);
  await apart.evaluate(() => stopSharing());
  await answer(one, 'Accept');
  await expect.poll(() => probe(two)).toBe('sent');
  await one.evaluate(() => manager.acceptCategory([]));
  await expect.poll(() => probe(two)).toBe('consent-denied');
  expect([await probe(one), await probe(apart)]).toEqual(['consent-denied', 'consent-pending']);
  await expect.poll(() => two.evaluate(() => localStorage.length)).toBe(0);
});
