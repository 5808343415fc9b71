import { expect, test } from '@playwright/test';
import { serveFolder } from '../../e2e/support/site.ts';
import { installedPackages } from '../support/installed.ts';
import { Project } from '../support/project.ts';
import { tarballs } from '../support/sources.ts';
import { expectOnlyAdapterWarnings, PAGE_VIEW, visit, VISIT_EVENTS } from '../support/visit.ts';
import { expectNoWarningsIn } from '../support/warnings.ts';

const project = new Project('angular-ngmodule', 'oldest');
const EVENTS = [PAGE_VIEW, ...VISIT_EVENTS];

test("npm installs the root package's tarball, without React", async () => {
  await project.run(`npm install ${tarballs('trackcue')}`);
  expect(installedPackages(project)).toContain('trackcue');
  for (const name of ['react', '@types/react'])
    expect(installedPackages(project)).not.toContain(name);
});

test('Angular 20 with zone.js tracks in a production build, which has no warnings', async ({
  page,
}) => {
  expect(await project.run('ng build')).not.toMatch(/warning/i);
  const site = await serveFolder(project.path('dist/browser'));
  const seen = await visit(page, site.url).finally(site.close);
  expect(seen).toEqual({ events: EVENTS, complaints: [] });
  expectNoWarningsIn(project.path('dist/browser'));
});

test('the development server tracks, and warns', async ({ page }) => {
  const { url } = await project.serve('ng serve --host 127.0.0.1 --port 0');
  const { events, complaints } = await visit(page, url);
  expect(events).toEqual(EVENTS);
  expectOnlyAdapterWarnings(complaints);
});

test('jest-preset-angular loads every Angular entry point', async () => {
  expect(await project.run('jest')).toMatch(/Tests: +2 passed/);
});

test("the command reads the app's templates", async () => {
  const { events } = JSON.parse(await project.run('trackcue scan --format json 2>/dev/null'));
  const names = events.map(({ name }: { name: string }) => name);
  expect(names.sort()).toEqual(VISIT_EVENTS.map(([name]) => name).sort());
});
