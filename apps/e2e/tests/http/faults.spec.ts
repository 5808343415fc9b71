import { expect } from '@playwright/test';
import type { TestPage } from '../../pages/http/page';
import { type Fault, test, VENDORS } from './support';

declare const tracker: TestPage['tracker'];
declare const errors: TestPage['errors'];

const PAGES = 25;
const EVENTS_PER_PAGE = 400;
const FAULTS: Fault[] = [429, 500, 502, 503, 'drop', 'drop-answer'];

for (const vendor of VENDORS) {
  test(`${vendor}: 10,000 events arrive through seeded faults and reloads`, async ({
    page,
    open,
    gateway,
    collector,
  }) => {
    test.slow();
    let seed = 4;
    const met = new Set<Fault | undefined>();
    gateway.fault = () => {
      seed = (seed * 48271) % 2147483647;
      const fault = FAULTS[seed % 24];
      met.add(fault);
      return fault;
    };
    const untilStoredAtMost = (most: number) =>
      page.waitForFunction(
        (most) =>
          Object.keys(localStorage).filter((key) => key.includes(':outbox:')).length <= most,
        most,
        { polling: 10 },
      );

    await open(page, { vendor, host: gateway.url, retryDelay: 2, flushInterval: 10 });
    const ids: string[] = [];
    for (let count = 0; count < PAGES; count++) {
      // Each page leaves a backlog, but one that fits the outbox's share of storage.
      await untilStoredAtMost(200);
      const made = await page.evaluate((events) => {
        const ids: string[] = [];
        tracker.subscribe(({ call, status }) => status === 'sent' && ids.push(call.id));
        for (let index = 0; index < events; index++) tracker.track('row:viewed', { index });
        return { ids, errors };
      }, EVENTS_PER_PAGE);
      expect(made.errors).toEqual([]);
      ids.push(...made.ids);
      await page.reload();
    }
    await untilStoredAtMost(0);

    const events = await collector.events();
    const arrived = new Set(events.map(({ id }) => id));
    expect(new Set(ids).size).toBe(10_000);
    expect(ids.filter((id) => !arrived.has(id))).toEqual([]);
    expect(arrived.size).toBe(10_000);
    expect(met).toEqual(new Set([...FAULTS, undefined]));
  });
}
