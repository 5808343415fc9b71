import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { makeFolder, trackcue } from '../support/cli';
import { check } from './support';

const CALL = `mixpanel.track('opened');`;

describe('from a folder inside the project', () => {
  it('init, check and types act on the whole project', async () => {
    const folder = makeFolder({ 'package.json': {}, 'src/a.ts': CALL, 'src/cart/b.ts': '' });
    const cart = join(folder, 'src/cart');
    expect((await trackcue(cart, ['init'])).stdout).toContain('lexicon.json with 1 event');
    const [checked] = await Promise.all([trackcue(cart, ['check']), trackcue(cart, ['types'])]);
    expect(checked.stdout).toContain('Checked 1 event in 2 files: 0 errors');
    expect(existsSync(join(folder, 'src/trackcue-events.d.ts'))).toBe(true);
    expect(readdirSync(cart)).toEqual(['b.ts']);
  });

  it.each([
    ['another package', { 'web/package.json': {} }, false],
    ['another repository', { 'web/.git': '' }, false],
    ['the home folder', {}, true],
  ])('does not reach into %s', async (_case, files, isHome) => {
    const folder = makeFolder({ 'package.json': {}, 'web/a.ts': CALL, ...files });
    const env: Record<string, string> = isHome ? { HOME: folder } : {};
    await trackcue(join(folder, 'web'), ['init'], { env });
    expect(existsSync(join(folder, 'web/lexicon.json'))).toBe(true);
  });
});

describe('init, too early', () => {
  it('names the folder that has no source', async () => {
    const folder = makeFolder();
    expect((await trackcue(folder, ['init'])).stderr).toContain(`${folder}. Tests`);
  });

  it('names a file that it could not parse', async () => {
    const folder = makeFolder({ 'a.ts': `const = ;\n${CALL}` });
    expect((await trackcue(folder, ['init'])).stdout).toMatch(/^a\.ts:1:\d+ could not be parsed/m);
  });

  it('says how many names it could not read', async () => {
    const folder = makeFolder({ 'a.ts': `${CALL} mixpanel.track(location.hash)` });
    expect((await trackcue(folder, ['init'])).stdout).toContain('Not read: 1 unresolved name.');
  });

  it.each([
    ['through npx', {}],
    ['with the schema installed', { 'node_modules/@trackcue/core/lexicon.schema.json': {} }],
  ])('fills in the empty Lexicon once there are events, %s', async (_, installed) => {
    const folder = makeFolder({ 'a.ts': '', ...installed });
    expect((await trackcue(folder, ['init'])).stdout).toContain('run "trackcue init" again');
    writeFileSync(join(folder, 'a.ts'), CALL);
    expect((await trackcue(folder, ['init'])).status).toBe(0);
    expect(readFileSync(join(folder, 'lexicon.json'), 'utf8')).toContain('"opened"');
  });

  it('keeps the $schema of an empty Lexicon', async () => {
    const blank = { $schema: '../schemas/lexicon.json', version: 1, events: {} };
    const folder = makeFolder({ 'a.ts': CALL, 'lexicon.json': blank });
    await trackcue(folder, ['init']);
    expect(JSON.parse(readFileSync(join(folder, 'lexicon.json'), 'utf8'))).toEqual({
      ...blank,
      events: { opened: {} },
    });
  });
});

describe('a forgotten TrackEventDirective', () => {
  async function rulesFor(metadata: string, more = '') {
    const code = `import { Component, NgModule } from '@angular/core';
      import { RouterLink } from '@angular/router';
      import { TrackEventDirective, TrackScopeDirective } from '@trackcue/angular';
      import { UiModule } from 'some-ui';
      ${more}
      @Component({ template: '<app-card trackEvent="a:clicked" />', ${metadata} }) class Page {}`;
    const findings = await check({ 'page.ts': code }, { events: { 'a:clicked': {} } });
    return findings.map((it) => it.rule);
  }

  it.each([
    ['', ''],
    ['imports: []', ''],
    ['imports: [RouterLink, TrackScopeDirective]', ''],
    ['imports: [Icon]', `@Component({ selector: 'app-icon' }) class Icon {}`],
  ])('is reported with {%s}', async (metadata, more) => {
    expect(await rulesFor(metadata, more)).toEqual(['missing-directive']);
  });

  it.each([
    ['imports: [RouterLink, TrackEventDirective]', ''],
    ['imports: [...SHARED]', 'const SHARED = [TrackEventDirective];'],
    ['imports: [SHARED]', 'const SHARED = [TrackEventDirective];'],
    ['imports: shared()', ''],
    ['imports: [UiModule]', ''],
    ['imports: [Shared]', '@NgModule({}) class Shared {}'],
    ['imports: [Card]', `@Component({ selector: 'app-card' }) class Card {}`],
    ['standalone: false', ''],
    ['', '@NgModule({ declarations: [Page] }) class App {}'],
  ])('is not reported with {%s} %s', async (metadata, more) => {
    expect(await rulesFor(metadata, more)).toEqual([]);
  });
});
