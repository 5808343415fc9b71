import { createRequire } from 'node:module';
import { expect } from '@playwright/test';
import { serve } from '../../support/site';
import { test } from './support';

/** Uses every control that the panel has. */
async function useEverything(page, panel) {
  await panel.getByRole('switch').click();
  await expect(page.locator('.mark').first()).toBeVisible();
  await panel.locator('summary').first().click();
  await panel.getByRole('searchbox').press('c');
  await panel.getByRole('button', { name: 'Copy JSON' }).click();
  await expect(panel.getByRole('status')).toContainText('Copied');
  await panel.getByRole('tab', { name: 'Coverage' }).click();
  await panel.getByRole('listitem').first().hover();
  await expect(page.locator('.spotlight')).toBeVisible();
}

test('its own clicks and keys are neither tracked nor heard', async ({ page, open, panel }) => {
  await open();
  await page.click('#buy');
  await panel.hover();
  await page.evaluate(() => {
    kit.declare(document.documentElement, 'html:clicked');
    kit.declare(document.body, 'body:clicked');
    kit.declare(document.body, 'body:hovered');
    kit.declare(document.body, 'body:typed', {}, { trigger: 'keydown' });
    for (const type of ['click', 'keydown']) {
      document.addEventListener(type, () => kit.received.push(`the app heard ${type}`));
    }
  });
  await useEverything(page, panel);
  expect(await page.evaluate(() => kit.received)).toEqual(['buy:clicked']);
});

test('shows names, data and descriptions as text', async ({ page, open, panel, rows }) => {
  const markup = '<img src=x><b>bold</b>';
  await open({ lexicon: { version: 1, events: { [markup]: { description: markup } } } });
  await page.evaluate((markup) => {
    kit.declare(document.querySelector('#search'), markup);
    kit.tracker.track(markup, { [markup]: markup, ['__proto__']: NaN });
  }, markup);
  await rows.locator('summary').click();
  await expect(rows.locator('.data > *')).toContainText([markup, markup, '__proto__', 'NaN']);
  await panel.getByRole('switch').click();
  await expect(page.locator('.overlay')).toContainText(markup);
  await panel.getByRole('tab', { name: 'Coverage' }).click();
  await expect(rows.locator('> .muted')).toHaveText(markup);
  await expect(page.locator('img')).toHaveCount(0);
});

test('works under a strict Content Security Policy and Trusted Types', async ({
  page,
  site,
  open,
  panel,
}) => {
  const strict = await serve(async (request, response) => {
    const original = await fetch(site.url + request.url);
    response.writeHead(200, {
      'content-type': original.headers.get('content-type'),
      'content-security-policy':
        "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'",
    });
    response.end(await original.text());
  });
  await page.addInitScript(() => {
    window.violations = [];
    addEventListener('securitypolicyviolation', (it) => violations.push(it.violatedDirective));
  });
  await open({}, strict.url);
  await page.click('#buy');
  await useEverything(page, panel);
  await expect(panel).toHaveCSS('position', 'fixed');
  expect(await page.evaluate(() => violations)).toEqual([]);
  await strict.close();
});

test('no style leaks in or out', async ({ page, site, panel }) => {
  const pageLook = () =>
    page.evaluate(() => [
      document.documentElement.scrollHeight,
      JSON.stringify(document.querySelector('#buy').getBoundingClientRect()),
      document.styleSheets.length + document.adoptedStyleSheets.length,
    ]);
  await page.goto(site.url);
  await page.addStyleTag({
    content: `* { letter-spacing: 9px !important; padding: 3px !important; color: red !important }
      html > :not(body) { transform: scale(2) !important; opacity: 0 !important }
      html { font-size: 40px; --surface: red } section, button { border: 9px solid }`,
  });
  const before = await pageLook();
  await page.evaluate(() => window.start());
  expect(await pageLook()).toEqual(before);
  await expect(panel).toHaveCSS('letter-spacing', 'normal');
  await expect(panel).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  expect(await panel.boundingBox()).toMatchObject({ x: 576, y: 16, width: 408 });
});

test('schedules nothing in the app’s zone', async ({ page, site, panel }) => {
  await page.goto(site.url);
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('zone.js') });
  await page.evaluate(() => {
    window.start();
    // As the Angular binding does.
    kit.internalsOf(kit.tracker).runner.run = (work) => Zone.root.run(work);
    window.scheduled = [];
    const app = Zone.current.fork({
      name: 'app',
      onScheduleTask(parent, _current, target, task) {
        scheduled.push(task.source);
        return parent.scheduleTask(target, task);
      },
    });
    app.run(() => {
      kit.inspect(kit.tracker, {
        open: true,
        lexicon: { version: 1, events: { 'buy:clicked': {} } },
      });
      kit.tracker.track('buy:clicked');
      clearTimeout(setTimeout(() => {}));
    });
  });
  await useEverything(page, panel);
  expect(await page.evaluate(() => scheduled)).toEqual(['setTimeout']);
});

test('a second inspector replaces the first, and removal leaves nothing', async ({
  page,
  open,
  panel,
}) => {
  await open();
  await panel.getByRole('switch').click();
  await page.evaluate(() => void (kit.removeSecond = kit.inspect(kit.tracker)));
  await page.evaluate(() => kit.remove());
  await expect(page.locator('trackcue-inspector')).toHaveCount(1);
  await expect(panel).toBeHidden();

  await page.evaluate(() => kit.removeSecond());
  await expect(page.locator('trackcue-inspector')).toHaveCount(0);
  const shortcutIsFree = await page.evaluate(() =>
    dispatchEvent(
      new KeyboardEvent('keydown', {
        code: 'KeyK',
        altKey: true,
        shiftKey: true,
        cancelable: true,
      }),
    ),
  );
  expect(shortcutIsFree).toBe(true);
  await page.click('#buy');
  expect(await page.evaluate(() => kit.received)).toEqual(['buy:clicked']);
});
