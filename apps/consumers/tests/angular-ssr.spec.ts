import { expect, type Page, test } from '@playwright/test';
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

// Angular 22 itself needs Node 22.
const project = new Project('angular-ssr', 'current');

/** Checks the events and the server, and gives the browser's complaints. */
async function visitBuild(page: Page, configuration: string): Promise<string[]> {
  expect(await project.run(`ng build --configuration ${configuration}`)).not.toMatch(/warning/i);
  const server = await project.serve('node dist/server/server.mjs');
  expect(await (await fetch(server.url)).text()).toMatch(/ngh=.*Sign up/s);

  const { events, complaints } = await visit(page, server.url);
  // The page calls `track` as it is created, on the server too.
  const created = ['home:created', undefined];
  expect(events).toContainEqual(created);
  expect(events.filter(([name]) => name !== created[0])).toEqual([PAGE_VIEW, ...VISIT_EVENTS]);
  expect(server.output()).not.toContain(TRACKED);
  return complaints;
}

test('npm installs the tarballs together', async () => {
  await project.run(`npm install ${tarballs('@trackcue/core', '@trackcue/angular')}`);
  await project.run('npm ls @trackcue/core');
});

test('Angular 22 tracks in the browser and not on the server', async ({ page }) => {
  expect(await visitBuild(page, 'production')).toEqual([]);
  expectNoWarningsIn(project.path('dist/browser'));
});

test('a development build finds no hydration mismatch', async ({ page }) => {
  const hydrated = page.waitForEvent('console', {
    predicate: (message) => message.text().startsWith('Angular hydrated'),
    timeout: 0,
  });
  expectOnlyAdapterWarnings(await visitBuild(page, 'development'));
  expect((await hydrated).text()).toContain(' 0 component(s) were skipped');
});
