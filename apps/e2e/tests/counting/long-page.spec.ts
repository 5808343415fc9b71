import { expect } from '@playwright/test';
import { box, gap, inEachFramework, type Stage, test } from './stage';

// Enough rows, far enough apart, that most of them wait with the delayed observer.
const ROW = 350;
const rows = (once = true) =>
  Array.from({ length: 500 }, (_, n) =>
    box({ event: 'row:viewed', data: n, once }, { height: `${ROW}px` }),
  );

async function seen(stage: Stage) {
  return (await stage.calls()).map((call) => call.type === 'track' && call.data);
}

inEachFramework(() => {
  test('on a long page, no row is missed by a fling, or by a jump that stays one frame', async ({
    stage,
    page,
  }) => {
    await stage.show(...rows());
    const stops = [...Array.from({ length: 40 }, (_, step) => 200 + 2 * step), 400, 100, 490, 300];
    await page.evaluate(
      async (offsets) => {
        await new Promise(requestAnimationFrame);
        for (const y of offsets) {
          // Between frames, as a user's scrolling is.
          await new Promise((done) => setTimeout(done));
          scrollTo(0, y);
          await new Promise(requestAnimationFrame);
        }
      },
      stops.map((row) => row * ROW),
    );
    const expected = [0, ...stops].flatMap((row) => [row, row + 1]);
    await expect.poll(async () => new Set(await seen(stage))).toEqual(new Set(expected));
    expect(await seen(stage)).toHaveLength(expected.length);
  });

  test('on a long page, a far row that the layout moves into view is seen, each time', async ({
    stage,
    page,
  }) => {
    await stage.show(gap(1000), ...rows(false));
    const pin = (position: string) =>
      page.evaluate(
        (position) =>
          Object.assign([...document.querySelectorAll<HTMLElement>('#it')][400]!.style, {
            position,
            top: '0',
            width: '50px',
          }) && null,
        position,
      );
    await pin('fixed');
    await stage.expectSent(['row:viewed', 400]);
    await pin('static');
    await stage.scrollTo(1);
    await pin('fixed');
    await stage.expectSent(['row:viewed', 400], ['row:viewed', 400]);
  });
});
