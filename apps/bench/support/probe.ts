import type { Browser, CDPSession, Page } from '@playwright/test';
import type { Site } from '../../e2e/support/site.ts';
import type {} from '../pages/page.ts';

export const ROW_PX = 40;
export const VIEWPORT = { width: 1000, height: 700 };

/** One variant in a fresh page, and the instruments on it. */
export class Probe {
  readonly page: Page;
  readonly #devtools: CDPSession;

  constructor(page: Page, devtools: CDPSession) {
    this.page = page;
    this.#devtools = devtools;
  }

  static async open(browser: Browser, site: Site, variant: string): Promise<Probe> {
    const page = await browser.newPage({ viewport: VIEWPORT });
    const devtools = await page.context().newCDPSession(page);
    await page.goto(`${site.url}/${variant}`);
    await page.waitForFunction(() => !!window.bench);
    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    return new Probe(page, devtools);
  }

  /** Milliseconds of main-thread CPU that `work` takes, from a collected heap: all, and in script. */
  async cpu(work: () => Promise<unknown>): Promise<{ all: number; script: number }> {
    await this.#devtools.send('HeapProfiler.collectGarbage');
    const before = await this.#metrics();
    await work();
    const after = await this.#metrics();
    const spent = (name: string): number => (after[name]! - before[name]!) * 1000;
    return { all: spent('TaskDuration'), script: spent('ScriptDuration') };
  }

  async heapKilobytes(): Promise<number> {
    await this.#devtools.send('HeapProfiler.collectGarbage');
    return (await this.#metrics()).JSHeapUsedSize! / 1024;
  }

  /** Includes the frames after it: layout, and the observers' first reports. */
  async render(rows: number, revision = 0): Promise<void> {
    // In a task of the page's own, or it would not count as script.
    await this.page.evaluate(
      ([rows, revision]) =>
        new Promise((done) => setTimeout(() => done(window.bench.render(rows, revision)))),
      [rows, revision] as const,
    );
    await this.frames(3);
  }

  async frames(count: number, scrollEach = 0): Promise<void> {
    await this.page.evaluate(
      async ([count, pixels]) => {
        for (let frame = 0; frame < count; frame++) {
          if (pixels) scrollBy(0, pixels);
          await new Promise(requestAnimationFrame);
        }
      },
      [count, scrollEach] as const,
    );
  }

  /** A variant that does not send what it should has no right to a figure. */
  async expectSent(expected: number): Promise<void> {
    await this.page.waitForFunction((count) => window.bench.sent >= count, expected, {
      polling: 50,
    });
    const sent = await this.page.evaluate(() => window.bench.sent);
    if (sent !== expected)
      throw new Error(`${this.page.url()} sent ${sent} events, not ${expected}.`);
  }

  async #metrics(): Promise<Record<string, number>> {
    const { metrics } = await this.#devtools.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  }
}
