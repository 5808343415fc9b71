import { resolve } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import type { SceneNode } from '../../pages/counting/scene';
import { serveFolder, serveScript, type Site } from '../../support/site';

const FRAMEWORKS = ['React', 'Angular', 'Angular with zone.js'] as const;
type Framework = (typeof FRAMEWORKS)[number];

/** Drives a page that renders scenes. The viewport is 1000 by 700. */
export class Stage {
  readonly warnings: string[] = [];
  readonly errors: string[] = [];

  constructor(
    readonly page: Page,
    private readonly url: string,
  ) {
    page.on('pageerror', (error) => this.errors.push(error.message));
    page.on('console', (message) => {
      if (message.type() === 'warning') this.warnings.push(message.text());
      if (message.type() === 'error') this.errors.push(message.text());
    });
  }

  async open(path = '/') {
    await this.page.goto(this.url + path);
    await this.page.waitForFunction(() => !!(window.show ?? window.go));
  }

  async show(...scene: SceneNode[]) {
    if (this.page.url() === 'about:blank') await this.open();
    await this.page.evaluate((scene) => window.show(scene), scene);
    await this.settle();
  }

  async scrollTo(y: number, id?: string) {
    await this.page.evaluate(
      ({ y, id }) => (id ? document.getElementById(id)! : window).scrollTo(0, y),
      { y, id },
    );
    await this.settle();
  }

  /** Headless Chromium has no background tabs, so this sets what a page would see of one. */
  async setHidden(hidden: boolean) {
    await this.page.evaluate((hidden) => {
      const value = hidden ? 'hidden' : 'visible';
      Object.defineProperty(document, 'visibilityState', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
    }, hidden);
  }

  /** Long enough for observers to report, and to report again after they have been adjusted. */
  async settle() {
    await this.page.evaluate(async () => {
      for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
    });
  }

  calls() {
    return this.page.evaluate(() => window.calls);
  }

  /** Waits for exactly these events, each a name or `[name, data]`, and sees that no more come. */
  async expectSent(...expected: (string | [string, unknown])[]) {
    const sent = async () =>
      (await this.calls())
        .filter((call) => call.type === 'track')
        .map(({ event, data }) => (data === undefined ? event : [event, data]));
    await expect.poll(sent).toEqual(expected);
    await this.settle();
    expect(await sent()).toEqual(expected);
  }
}

const here = (path: string) => resolve(import.meta.dirname, path);

export const test = base.extend<{ framework: Framework; stage: Stage }, { sites: Site[] }>({
  framework: 'React',
  sites: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the dependencies from it
    async ({}, use) => {
      const sites = [
        await serveScript(here('../../pages/counting/react.tsx')),
        await serveFolder(here('../../dist/counting/browser')),
      ];
      await use(sites);
      await Promise.all(sites.map((site) => site.close()));
    },
    { scope: 'worker' },
  ],
  stage: async ({ page, framework, sites }, use) => {
    if (framework.includes('zone')) await page.addInitScript('window.withZone = true');
    const stage = new Stage(page, sites[framework === 'React' ? 0 : 1]!.url);
    await use(stage);
    // Hydration mismatches and ExpressionChanged errors would show here.
    expect(stage.errors).toEqual([]);
  },
});

export function inEachFramework(declare: () => void) {
  for (const framework of FRAMEWORKS) {
    test.describe(framework, () => {
      test.use({ framework });
      declare();
    });
  }
}

export const gap = (height: number): SceneNode => ({ style: { height: `${height}px` } });

export const box = (config: NonNullable<SceneNode['track']>[number], style = {}): SceneNode => ({
  id: 'it',
  track: [config],
  style: { height: '100px', ...style },
});
