import { rmSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { installedPackages } from '../support/installed.ts';
import { Project } from '../support/project.ts';
import { gitUrl } from '../support/sources.ts';
import { expectOnlyAdapterWarnings, visit, VISIT_EVENTS } from '../support/visit.ts';
import { expectNoWarningsIn } from '../support/warnings.ts';

const project = new Project('react-vite', 'oldest');

test('npm installs the root package from a git URL, without Angular', async () => {
  await project.run(`npm install "${gitUrl(project.path('.trackcue.git'))}"`);
  expect(installedPackages(project)).toContain('trackcue');
  expect(installedPackages(project).filter((name) => /angular|rxjs|zone/.test(name))).toEqual([]);
});

test('React 18 tracks in a production build, which has no warnings', async ({ page }) => {
  await project.run('tsc && vite build');
  const { url } = await project.serve('vite preview');
  expect(await visit(page, url)).toEqual({ events: VISIT_EVENTS, complaints: [] });
  expectNoWarningsIn(project.path('dist'));
});

test("StrictMode sends nothing twice, and a child's own ref is kept", async ({ page }) => {
  const { url } = await project.serve('vite');
  const { events, complaints } = await visit(page, url);
  expect(events).toEqual(VISIT_EVENTS);
  expectOnlyAdapterWarnings(complaints);
  await expect(page.locator('output')).toHaveText('BUTTON and SECTION');
});

test('a CommonJS Jest test records a click and a view', async () => {
  expect(await project.run('jest')).toMatch(/Tests: +2 passed/);
});

test('init, check and types hold the code to a Lexicon', async () => {
  await project.run('trackcue init src');
  const { events } = JSON.parse(project.read('lexicon.json'));
  expect(Object.keys(events)).toEqual(VISIT_EVENTS.map(([name]) => name).sort());
  await project.run('trackcue check && trackcue types && trackcue types --check && tsc');

  const typo = project.path('src/typo.tsx');
  writeFileSync(
    typo,
    `import { Track } from 'trackcue/react';\nexport const typo = <Track event="singup:clicked" />;\n`,
  );
  expect(await project.run('trackcue check', 1)).toMatch(/singup:clicked.*signup:clicked/s);
  expect(await project.run('tsc', 2)).toContain('singup:clicked');
  rmSync(typo);
});
