import { expect, type Page, test } from '@playwright/test';
import { readManifest, ROOT } from '../../../scripts/packaging/packages.ts';
import { Project } from '../support/project.ts';
import { tarballs } from '../support/sources.ts';
import {
  expectOnlyAdapterWarnings,
  PAGE_VIEW,
  TRACKED,
  visit,
  VISIT_EVENTS,
} from '../support/visit.ts';
import { expectNoWarningsIn } from '../support/warnings.ts';

const project = new Project('next', 'oldest');
const LISTEN = '--hostname 127.0.0.1 --port 0';

/** Checks the events and the server, and gives the browser's complaints. */
async function visitServer(page: Page, command: string): Promise<string[]> {
  const server = await project.serve(command);
  const html = await (await fetch(server.url)).text();
  expect(html).toMatch(/<main[^>]*><h1>Welcome<\/h1><button>Sign up<\/button>/);

  const { events, complaints } = await visit(page, server.url, async () => {
    await page.getByRole('button', { name: 'Likes: 0' }).click();
    await expect(page.getByRole('button', { name: 'Likes: 1' })).toBeVisible();
  });
  const [hero, signup, pricing] = VISIT_EVENTS;
  expect(events).toEqual([PAGE_VIEW, hero, signup, ['like:clicked', { area: 'home' }], pricing]);

  // The inner of two nested <Track>s, which share one element.
  expect(await page.locator('main > section').count()).toBe(1);
  const tracked = page.waitForEvent('console', (it) => it.text().includes('pricing:clicked'));
  await Promise.all([tracked, page.getByText('Pricing').click()]);

  expect(server.output()).toContain('rendered on the server');
  expect(server.output()).not.toContain('server:rendered');
  return complaints;
}

test('pnpm installs the tarballs together', async () => {
  const packages = tarballs(
    '@trackcue/core',
    '@trackcue/react',
    '@trackcue/mixpanel',
    '@trackcue/http',
  );
  await project.run(`npx -y ${readManifest(ROOT).packageManager} add ${packages}`);
  expect(project.read('pnpm-lock.yaml')).not.toContain('@angular/');
});

test('<Track> in a Server Component tracks in a production build', async ({ page }) => {
  expect(await project.run('next build')).not.toContain(TRACKED);
  expect(await visitServer(page, `next start ${LISTEN}`)).toEqual([]);
  expectNoWarningsIn(project.path('.next/static'));
});

test('the development server finds no hydration mismatch', async ({ page }) => {
  const complaints = await visitServer(page, `next dev ${LISTEN}`);
  expectOnlyAdapterWarnings(complaints);
});
