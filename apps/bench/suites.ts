import type { Figures, Suite } from './support/compare.ts';
import { type Probe, ROW_PX, VIEWPORT } from './support/probe.ts';
import { angularSite, scriptSite } from './support/sites.ts';

const ROWS = 10_000;
const UPDATES = 5;
const PRESSES = 100;
const SCROLL = { frames: 240, pixels: 50 };

const reactSite: Suite['site'] = () => scriptSite('react.tsx');

/** How many rows have been 10% visible once the page has scrolled this far. */
const rowsSeen = (scrolled: number): number =>
  Math.ceil((scrolled + VIEWPORT.height - ROW_PX / 10) / ROW_PX);
const unlessControl = (variant: string, events: number): number =>
  variant === 'Untracked' ? 0 : events;

async function mountAndUpdate(probe: Probe): Promise<Figures> {
  // A small run first, so that no variant is measured while its code is being compiled.
  for (const rows of [5, 5, 0]) await probe.render(rows);
  await probe.page.evaluate(() => (window.bench.sent = 0));
  const mount = await probe.cpu(() => probe.render(ROWS));
  const updates = await probe.cpu(async () => {
    for (let revision = 1; revision <= UPDATES; revision++) await probe.render(ROWS, revision);
  });
  return {
    'mount script ms': mount.script,
    'mount all ms': mount.all,
    'update script ms': updates.script / UPDATES,
    'update all ms': updates.all / UPDATES,
  };
}

async function measureClicks(probe: Probe, variant: string): Promise<Figures> {
  const figures = await mountAndUpdate(probe);
  const passes = await probe.page.evaluate(() => window.bench.passes);
  for (const y of [10, 50, 90]) await probe.page.mouse.click(10, y);
  await probe.frames(3);
  await probe.expectSent(unlessControl(variant, 3));
  if (!passes) return figures;
  return {
    ...figures,
    'passes caused': (await probe.page.evaluate(() => window.bench.passes)) - passes,
  };
}

async function measureViews(probe: Probe, variant: string): Promise<Figures> {
  const figures = await mountAndUpdate(probe);
  await probe.expectSent(unlessControl(variant, rowsSeen(0)));
  return figures;
}

/** What the page-wide listeners cost a visitor who presses a button that nobody tracks. */
async function measurePresses(probe: Probe): Promise<Figures> {
  const { page } = probe;
  await page.evaluate(() => {
    const button = document.body.appendChild(document.createElement('button'));
    button.style.cssText = 'position: fixed; top: 0; left: 0; width: 40px; height: 40px';
    button.focus();
  });
  const presses = {
    key: () => page.keyboard.press('Enter'),
    pointer: () => page.mouse.click(9, 9),
  };
  const microseconds = async (press: () => Promise<void>): Promise<number> => {
    const { script } = await probe.cpu(async () => {
      for (let count = 0; count < PRESSES; count++) await press();
    });
    return (script / PRESSES) * 1000;
  };
  await probe.render(1);
  for (const press of Object.values(presses)) await microseconds(press);

  const figures: Figures = {};
  for (const rows of [10, ROWS]) {
    await probe.render(rows);
    for (const [name, press] of Object.entries(presses))
      figures[`${name} µs, ${rows.toLocaleString('en')} rows`] = await microseconds(press);
  }
  await probe.expectSent(0);
  return figures;
}

async function measureScroll(probe: Probe, variant: string): Promise<Figures> {
  const { page } = probe;
  await probe.render(ROWS);
  const scrolling = await probe.cpu(() => probe.frames(SCROLL.frames, SCROLL.pixels));
  const seen = rowsSeen(SCROLL.frames * SCROLL.pixels);
  await probe.expectSent(unlessControl(variant, seen));

  const jumpedAt = await page.evaluate(
    (y) => (scrollTo(0, y), performance.now()),
    (ROWS * ROW_PX) / 2,
  );
  await probe.expectSent(unlessControl(variant, seen + rowsSeen(0)));
  const late = Math.max(0, (await page.evaluate(() => window.bench.sentAt)) - jumpedAt);

  await page.waitForTimeout(500);
  const idle = await probe.cpu(() => page.waitForTimeout(1000));
  return {
    'frame ms': scrolling.all / SCROLL.frames,
    'late after jump ms': late,
    'idle second ms': idle.all,
  };
}

async function measureFanOut(probe: Probe): Promise<Figures> {
  const calls = 5000;
  const send = async (sentBefore: number): Promise<void> => {
    await probe.render(calls);
    await probe.expectSent(3 * (sentBefore + calls));
  };
  // `analytics` starts asynchronously, and holds calls back until then.
  await probe.page.waitForTimeout(200);
  await send(0);
  return {
    'calls a second': Math.round((calls / (await probe.cpu(() => send(calls))).all) * 1000),
  };
}

async function measureGrowth(probe: Probe, variant: string): Promise<Figures> {
  const cycles = async (count: number, rows: number): Promise<void> => {
    for (let cycle = 0; cycle < count; cycle++) {
      await probe.render(rows);
      await probe.render(0);
    }
  };
  await cycles(30, 1000);
  const before = await probe.heapKilobytes();
  const small = (await probe.cpu(() => cycles(100, 1000))).all / 100;
  const growth = (await probe.heapKilobytes()) - before;
  const large = (await probe.cpu(() => cycles(3, ROWS))).all / 3;
  await probe.expectSent(unlessControl(variant, 133 * rowsSeen(0)));
  return { '1,000 rows ms': small, '10,000 rows ms': large, 'heap growth kB': growth };
}

export const SUITES: Record<string, Suite> = {
  'react-clicks': {
    site: reactSite,
    variants: ['Untracked', 'TrackClick', 'ReactTracking'],
    measure: measureClicks,
  },
  'react-views': {
    site: reactSite,
    variants: ['Untracked', 'TrackView', 'InView', 'TrackRef', 'OnInView'],
    measure: measureViews,
  },
  angular: {
    site: angularSite,
    variants: ['Untracked', 'TrackEvent', 'Angulartics'],
    measure: measureClicks,
  },
  'angular-views': {
    site: angularSite,
    variants: ['Untracked', 'TrackView', 'PeerView'],
    measure: measureViews,
  },
  presses: {
    site: reactSite,
    variants: ['Untracked', 'TrackClick'],
    maxRounds: 3,
    measure: measurePresses,
  },
  scroll: {
    site: reactSite,
    variants: ['Untracked', 'TrackView', 'InView', 'OnInView'],
    maxRounds: 5,
    measure: measureScroll,
  },
  'fan-out': {
    site: () => scriptSite('fan-out.ts'),
    variants: ['Tracker', 'Analytics'],
    maxRounds: 5,
    measure: measureFanOut,
  },
  growth: {
    site: reactSite,
    variants: ['Untracked', 'TrackView'],
    maxRounds: 1,
    measure: measureGrowth,
  },
};
