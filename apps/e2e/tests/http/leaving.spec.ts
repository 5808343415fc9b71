import { expect } from '@playwright/test';
import type { TestPage } from '../../pages/http/page';
import { serve } from '../../support/site';
import { slowLink } from '../../support/slow-link';
import { test, VENDORS } from './support';

declare const tracker: TestPage['tracker'];

// With a batch of one, the click's request is already under way when the page goes.
for (const vendor of VENDORS) {
  for (const batchSize of [50, 1]) {
    test(`${vendor}: a link's click arrives over a slow connection, in batches of ${batchSize}`, async ({
      page,
      open,
      collector,
      arrived,
    }) => {
      const link = await slowLink(collector.url);
      // Another origin, with no tracker: nothing there can send the calls again.
      const elsewhere = await serve((_, response) => response.end('Elsewhere'));
      await open(page, { vendor, host: link.url, batchSize });
      await page.evaluate((href) => {
        const anchor = document.querySelector('a')!;
        anchor.href = href;
        anchor.onclick = () => tracker.track('link:clicked');
        addEventListener('pagehide', () => tracker.track('page:left'));
        document.addEventListener('visibilitychange', () => tracker.track('page:hidden'));
      }, elsewhere.url);
      await page.click('a');
      await page.waitForURL(elsewhere.url);
      await expect
        .poll(async () => (await arrived()).sort())
        .toEqual(['link:clicked', 'page:hidden', 'page:left']);
      await Promise.all([link.close(), elsewhere.close()]);
    });
  }
}
