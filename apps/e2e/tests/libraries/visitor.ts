import { expect, type Locator, type Page } from '@playwright/test';
import type { Kind, Part } from '../../pages/libraries/showcase';

export const INPUTS = ['mouse', 'touch', 'Enter', 'Space'] as const;
export type Input = (typeof INPUTS)[number];

/** The page's body. Tab goes from the button to the control. */
export const BODY = '<button id="start">Start</button><main style="margin: 80px"></main>';

/** Long enough for a control that opens on press to have opened before the release. */
const HOLD = { delay: 40 };

const LISTS: Kind[] = ['menu', 'select', 'form select', 'combobox'];

/** The library's callbacks that must run. Undefined where that is up to the library. */
export function expectedActs(kind: Kind, input: Input): Part[] | undefined {
  if (kind === 'combobox') return ['item'];
  if (LISTS.includes(kind)) return ['control', 'item'];
  const isOptional = input === (kind === 'toggle' ? 'Enter' : kind === 'link' && 'Space');
  return isOptional ? undefined : ['control'];
}

/** Works the controls of a showcase page with one kind of input. */
export class Visitor {
  constructor(
    private readonly page: Page,
    private readonly input: Input,
  ) {}

  async work(name: string, kind: Kind) {
    const { page, input } = this;
    await page.evaluate((name) => window.showcase.show(name), name);
    await this.#frames();
    await page.focus('#start');
    const byKey = input === 'Enter' || input === 'Space';
    if (byKey || kind === 'combobox') await page.keyboard.press('Tab');

    // The field is tracked too, and neither typing nor choosing is a click on it.
    if (kind === 'combobox') await page.keyboard.type('p');
    else if (!byKey) await this.#point(this.#find('Go'), true);
    else {
      if (kind === 'tab') await this.#arrowTo('Go', 'ArrowRight');
      await page.keyboard.press(input, HOLD);
      if (kind === 'form select' && input === 'Enter') await page.keyboard.press('Space', HOLD);
    }
    if (!LISTS.includes(kind)) return this.#frames();

    const pear = this.#find('Pear');
    await pear.waitFor();
    if (byKey) {
      await this.#arrowTo('Pear', 'ArrowDown');
      await page.keyboard.press(kind === 'combobox' ? 'Enter' : input, HOLD);
    } else await this.#point(pear);
    await this.#frames();
  }

  #find(text: string) {
    return this.page.getByText(text, { exact: true }).filter({ visible: true }).last();
  }

  /** With `force`, since the text of a control may let the pointer through to its box. */
  #point(target: Locator, force = false) {
    return this.input === 'touch' ? target.tap({ force }) : target.click({ ...HOLD, force });
  }

  async #arrowTo(text: string, arrow: string) {
    const current = async () => {
      await this.#frames();
      return this.page.evaluate(() => {
        const focused = document.activeElement!;
        return (focused.ariaActiveDescendantElement ?? focused).textContent.trim();
      });
    };
    await expect(async () => {
      if ((await current()) !== text) await this.page.keyboard.press(arrow);
      expect(await current()).toBe(text);
    }).toPass({ intervals: [0], timeout: 15_000 });
  }

  async #frames() {
    await this.page.evaluate(async () => {
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    });
  }
}
