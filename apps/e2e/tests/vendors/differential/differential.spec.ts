// The same visit through the SDK alone and through the adapter must reach the collector alike.
import { readFileSync } from 'node:fs';
import { type Collector, startCollector } from '../../../support/collector';
import { expect, SDKS, test as base } from '../app';
import { differences } from './compare';
import { INTENDED, SCENARIOS } from './scenarios';
import { visit } from './visit';

const test = base.extend<object, { directCollector: Collector }>({
  directCollector: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern.
    async ({}, use) => {
      const collector = await startCollector();
      await use(collector);
      await collector.close();
    },
    { scope: 'worker' },
  ],
});

for (const vendor of SDKS) {
  for (const [name, scenario] of Object.entries(SCENARIOS[vendor])) {
    const title = `${vendor} gets the same through the adapter: ${name}`;
    test(title, async ({ browser, siteOf, collector, directCollector }) => {
      const site = (await siteOf(vendor)).url;
      await Promise.all([collector.clear(), directCollector.clear()]);
      const closers = await Promise.all([
        visit(browser, scenario, { vendor, site, collector: directCollector.url, direct: true }),
        visit(browser, scenario, { vendor, site, collector: collector.url, direct: false }),
      ]);
      const intended = [...INTENDED[vendor], ...(scenario.intended ?? [])];
      try {
        await expect(async () => {
          const [direct, adapted] = [await directCollector.events(), await collector.events()];
          expect(direct.map((it) => it.event)).toEqual(
            expect.arrayContaining(['visitor', 'member', 'last']),
          );
          expect(differences(direct, adapted, intended)).toEqual([]);
        }).toPass({ intervals: [50, 100], timeout: 20_000 });
      } finally {
        await Promise.all(closers.map((close) => close()));
      }
    });
  }

  test(`${vendor}’s page lists each intended difference`, () => {
    const page = readFileSync(new URL(`../../../../../docs/vendors/${vendor}.md`, import.meta.url));
    const listed = /## Differences from the SDK([^]*?)\n## /.exec(String(page))![1]!;
    const own = Object.values(SCENARIOS[vendor]).flatMap((it) => it.intended ?? []);
    expect([...INTENDED[vendor], ...own].filter((it) => !listed.includes(it))).toEqual([]);
  });
}
