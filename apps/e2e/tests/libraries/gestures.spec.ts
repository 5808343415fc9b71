// The click rules one by one, on markup that behaves as some library's does.
import { resolve } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import { serveScript, type Site } from '../../support/site';

const STYLE = '<style>body { margin: 0 } [data-track] { display: block; width: 200px }</style>';
const CANCEL = 'event.preventDefault()';
const OPEN = "this.ariaExpanded = 'true'";
const onKey = (key: string, action: string) =>
  `onkeydown="if (event.key === '${key}') { ${action} }"`;

const test = base.extend<object, { site: Site }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the dependencies from it
    async ({}, use) => {
      const entry = resolve(import.meta.dirname, '../../pages/gestures/main.ts');
      const site = await serveScript(entry, STYLE);
      await use(site);
      await site.close();
    },
    { scope: 'worker' },
  ],
  page: async ({ page, site }, use) => {
    await page.goto(site.url);
    await use(page);
  },
  hasTouch: true,
});

const mount = (page: Page, html: string, copy = 0) =>
  page.evaluate(({ html, copy }) => window.mounts[copy]!(html), { html, copy });

/** Takes the events so far. Another key ends the gesture before it, so no more can follow. */
async function expectSent(page: Page, ...expected: string[]) {
  await page.keyboard.press('Shift');
  expect(await page.evaluate(() => window.sent.splice(0))).toEqual(expected);
}

async function drag(page: Page, from: [number, number], to: [number, number]) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 2 });
  await page.mouse.up();
}

test.describe('the pointer', () => {
  test('a press that opens a list over its trigger, and a release that chooses', async ({
    page,
  }) => {
    await mount(
      page,
      `<button data-track="select" aria-expanded="false" onpointerdown="${OPEN}; list.hidden = false">Go</button>
      <div id="list" role="listbox" hidden style="position: fixed; top: 0">
        <div role="option" data-track="first" style="height: 50px"></div>
        <div role="option" data-track="second" style="height: 50px" onpointerup="this.unmount()"></div>
      </div>`,
    );
    await page.mouse.click(9, 9);
    await expectSent(page, 'select');
    await page.evaluate("list.hidden = true; list.previousElementSibling.ariaExpanded = 'false'");
    await drag(page, [9, 9], [9, 75]);
    await expectSent(page, 'select', 'second');
  });

  test('an option is no click on a web component whose combobox is in its shadow root', async ({
    page,
  }) => {
    await mount(
      page,
      `<div data-track="field"><div id="host"><div role="option" data-track="option">Pear</div></div></div>`,
    );
    await page.locator('#host').evaluate((host) => {
      host.attachShadow({ mode: 'open' }).innerHTML =
        '<input role="combobox" aria-expanded="true"><div role="listbox"><slot></slot></div>';
    });
    await page.getByRole('option').click();
    await expectSent(page, 'option');
  });

  test('a press that removes the last tracked element, with or without a role', async ({
    page,
  }) => {
    for (const tag of ['button', 'div']) {
      await mount(page, `<${tag} data-track="gone" onpointerdown="this.unmount()">Go</${tag}>`);
      await page.mouse.click(9, 9);
      await expectSent(page, 'gone');
    }
  });

  test("a click beside a tab's label counts for it, and one on its close button does not", async ({
    page,
  }) => {
    await mount(
      page,
      `<div role="tab" style="padding: 20px">
        <div><span data-track="label">Go</span></div>
        <button data-track="close" aria-label="Close" style="height: 20px"></button>
      </div>`,
    );
    await page.mouse.click(9, 9);
    await expectSent(page, 'label');
    await page.touchscreen.tap(9, 9);
    await expectSent(page, 'label');
    await page.getByText('Go').click();
    await expectSent(page, 'label');
    await page.getByLabel('Close').click();
    await expectSent(page, 'close');
  });

  test('a drag is no click, and a slip inside a control is one', async ({ page }) => {
    await mount(
      page,
      `<button data-track="button" style="height: 50px">Go</button>
      <p data-track="text" style="height: 50px; margin: 0">Some text to select</p>
      <button data-track="handle" style="height: 50px" onpointermove="if (event.buttons) this.style.translate = event.x - 9 + 'px'"></button>
      <input data-track="slider" type="range">`,
    );
    await drag(page, [9, 9], [300, 9]);
    // Over the edge, where the browser clicks nothing of the button.
    await drag(page, [197, 9], [203, 9]);
    await drag(page, [9, 59], [120, 59]);
    await drag(page, [9, 109], [120, 109]);
    await drag(page, [100, 160], [190, 160]);
    await expectSent(page);
    await drag(page, [9, 9], [120, 9]);
    await expectSent(page, 'button');
  });

  test('a press with another button is none, even if it opens the control', async ({ page }) => {
    await mount(
      page,
      `<button data-track="menu" aria-expanded="false" onpointerdown="${OPEN}">Go</button>`,
    );
    await page.click('button', { button: 'right' });
    await expectSent(page);
  });

  test('a tap whose click is cancelled is one, and a touch that scrolls none', async ({ page }) => {
    await mount(
      page,
      `<div data-track="field" ontouchend="${CANCEL}" style="height: 50px"></div>
      <button data-track="menu" aria-expanded="false" onpointerdown="${OPEN}" style="height: 3000px"></button>`,
    );
    await page.touchscreen.tap(9, 9);
    await expectSent(page, 'field');

    const devtools = await page.context().newCDPSession(page);
    const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...ys: number[]) =>
      devtools.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: ys.map((y) => ({ x: 9, y })),
      });
    await touch('touchStart', 400);
    for (const y of [350, 300, 250]) await touch('touchMove', y);
    await touch('touchEnd');
    await page.waitForFunction(() => scrollY > 0);
    await expectSent(page);
  });

  test('a click that a handler passes on is the same click; a script’s own are each one', async ({
    page,
  }) => {
    await mount(
      page,
      `<div data-track="upload"><button onclick="this.nextSibling.click()">Go</button><input type="checkbox" hidden></div>`,
    );
    await page.click('button');
    await expectSent(page, 'upload');
    await page.locator('button').evaluate((it: HTMLElement) => (it.click(), it.click()));
    await expectSent(page, 'upload', 'upload');
  });
});

test.describe('the keyboard', () => {
  test('a held key is one click, however often it repeats', async ({ page }) => {
    await mount(page, '<button data-track="button">Go</button>');
    await page.focus('button');
    for (const key of ['Enter', 'Space']) {
      for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down(key);
      // Longer than a gesture waits for anything.
      await page.waitForTimeout(150);
      await page.keyboard.down(key);
      await page.keyboard.up(key);
      await expectSent(page, 'button');
    }
  });

  test('typing is no click, nor is an arrow key that checks a radio button', async ({ page }) => {
    await mount(
      page,
      `<div data-track="form">
        <input id="text" ${onKey('Enter', CANCEL)}>
        <input id="search" role="combobox" aria-expanded="false" oninput="${OPEN}">
        <textarea id="area"></textarea>
        <div id="editor" contenteditable onkeydown="${CANCEL}">Text</div>
        <input id="radio" type="radio" name="size"><input type="radio" name="size">
      </div>`,
    );
    for (const id of ['#text', '#search', '#area', '#editor']) {
      for (const key of ['Space', 'a', 'Space', 'Enter']) await page.press(id, key);
    }
    await page.press('#radio', 'ArrowDown');
    await expect(page.getByRole('radio').last()).toBeChecked();
    await expectSent(page);
  });

  test('a space in the middle of a typed name chooses nothing', async ({ page }) => {
    await mount(
      page,
      `<div data-track="city" role="option" tabindex="0" onkeydown="${CANCEL}"></div>`,
    );
    await page.getByRole('option').pressSequentially('new y');
    await expectSent(page);
    await page.keyboard.press('Space');
    await expectSent(page, 'city');
  });

  test('Space in a read-only field counts for its option only if the list responds', async ({
    page,
  }) => {
    const field = (id: string, action: string) =>
      `<input id="${id}" readonly role="combobox" aria-expanded="true" aria-activedescendant="pear" ${onKey(' ', action)}>`;
    await mount(
      page,
      `${field('ignores', CANCEL)} ${field('closes', `${CANCEL}; this.ariaExpanded = 'false'`)}
      <div id="pear" role="option" data-track="pear">Pear</div>`,
    );
    await page.press('#ignores', 'Space');
    await expectSent(page);
    await page.press('#closes', 'Space');
    await expectSent(page, 'pear');
  });

  test('Enter in a search field with no active option chooses the selected one', async ({
    page,
  }) => {
    const search = (id: string, action: string, list = '') =>
      `<input id="${id}" role="combobox" aria-expanded="true" aria-controls="${id}-list"
        aria-activedescendant="gone" ${onKey('Enter', action)}>
      <div id="${id}-list" role="listbox" ${list}>
        <div role="option" aria-selected="false" data-track="other">Apple</div>
        <div role="option" aria-selected="true" data-track="${id}">Pear</div>
      </div>`;
    await mount(
      page,
      search('chooses', CANCEL) +
        search('ignores', "this.ariaExpanded = 'false'") +
        search('tags', CANCEL, 'aria-multiselectable="true"'),
    );
    for (const id of ['#chooses', '#ignores', '#tags']) await page.press(id, 'Enter');
    await expectSent(page, 'chooses');
  });

  test('an element with no role counts a key that it cancels', async ({ page }) => {
    await mount(
      page,
      `<div id="row" data-track="row" tabindex="0" ${onKey('Enter', CANCEL)}>Row</div>
      <a href="#" data-track="link" ${onKey(' ', 'this.unmount()')}>Link</a>`,
    );
    for (const key of ['Space', 'Control+Enter', 'Enter']) await page.press('#row', key);
    await page.press('a', 'Space');
    await expectSent(page, 'row');
  });

  test('Enter on a checkbox submits its form, and is no click on the box', async ({ page }) => {
    await mount(
      page,
      `<form onsubmit="${CANCEL}; this.remove()">
        <input type="checkbox" data-track="box"><button data-track="submit">Go</button>
      </form>`,
    );
    await page.press('input', 'Enter');
    await expectSent(page, 'submit');
  });

  test('a key that opens a field’s list is a click on the field', async ({ page }) => {
    for (const key of ['Enter', ' ']) {
      await mount(
        page,
        `<input data-track="field" role="combobox" aria-expanded="false" ${onKey(key, `${CANCEL}; ${OPEN}`)}>`,
      );
      await page.locator('input').last().press(key);
      await expectSent(page, 'field');
    }
  });

  test('an open select that names no option gets no second click', async ({ page }) => {
    await mount(
      page,
      `<div data-track="select" role="combobox" tabindex="0" aria-expanded="true" onkeydown="${CANCEL}; this.ariaExpanded = 'false'"></div>`,
    );
    await page.getByRole('combobox').press('Enter');
    await expectSent(page);
  });

  for (const place of ['the page', 'a closed shadow root']) {
    test(`in ${place}, the active option counts with its label, and not its select`, async ({
      page,
      site,
    }) => {
      if (place !== 'the page') await page.goto(`${site.url}?shadow`);
      await mount(
        page,
        `<div data-track="select">
          <input role="combobox" aria-expanded="true" aria-haspopup="listbox" aria-activedescendant="pear">
          <div role="listbox">
            <div id="pear" role="option" data-track="option">
              <b data-track="label">Pear</b><button data-track="remove" aria-label="Remove"></button>
            </div>
          </div>
        </div>`,
      );
      for (const key of ['Tab', 'Space', 'Enter']) await page.keyboard.press(key);
      await expectSent(page, 'label', 'option');
    });
  }
});

test('two copies of the kit send each event once, even one inside the other', async ({ page }) => {
  await page.addScriptTag({ url: '/main.js?second', type: 'module' });
  await mount(page, '<div id="shell" data-track="shell"></div>');
  await mount(page, '<button id="buy" data-track="buy">Buy</button>', 1);
  await page.evaluate('shell.append(buy)');
  await page.click('button');
  await page.press('button', 'Enter');
  await expectSent(page, 'shell', 'buy', 'shell', 'buy');
});

test('a config that is changed in place does not keep its old trigger', async ({ page }) => {
  await mount(
    page,
    `<button data-track="it" onclick="this.config.trigger = 'dblclick'">Go</button>`,
  );
  await page.click('button');
  await page.click('button');
  await expectSent(page, 'it');
  await page.dblclick('button');
  await expectSent(page, 'it');
});
