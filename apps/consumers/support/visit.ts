import { expect, type Page } from '@playwright/test';

/** Each project's adapter prints this, then the event's name and data as JSON. */
export const TRACKED = 'tracked ';

/** Each project also has an adapter that throws. A development build warns of that alone. */
export function expectOnlyAdapterWarnings(complaints: string[]): void {
  expect(complaints.filter((it) => !/^\[trackcue\] .*broken on purpose/.test(it))).toEqual([]);
  expect(complaints).not.toEqual([]);
}

export const PAGE_VIEW = ['page:viewed', undefined];

export interface Visit {
  events: [name: string, data: unknown][];
  /** Uncaught errors, and the console's errors and warnings. */
  complaints: string[];
}

/**
 * Opens the page that every project has, signs up and scrolls to the prices. `inBetween` may do
 * more on the first screen.
 */
export async function visit(
  page: Page,
  url: string,
  inBetween?: () => Promise<void>,
): Promise<Visit> {
  const seen: Visit = { events: [], complaints: [] };
  page.on('pageerror', (error) => seen.complaints.push(String(error)));
  page.on('console', (message) => {
    const text = message.text();
    if (['error', 'warning'].includes(message.type())) seen.complaints.push(text);
    if (!text.startsWith(TRACKED)) return;
    const { event, data } = JSON.parse(text.slice(TRACKED.length));
    seen.events.push([event, data]);
  });
  // The complaints are polled too, so that a failure shows its likely cause.
  const tracked = (event: string): Promise<void> =>
    expect.poll(() => [...seen.events.map(([name]) => name), ...seen.complaints]).toContain(event);

  await page.goto(url);
  // A view is sent only by a live page, so a server-rendered one has been hydrated by now.
  await tracked('hero:viewed');
  await page.getByRole('button', { name: 'Sign up' }).click();
  await inBetween?.();
  await page.getByText('Pricing').scrollIntoViewIfNeeded();
  await tracked('pricing:viewed');
  return seen;
}

/** What `visit` makes a project send. */
export const VISIT_EVENTS = [
  ['hero:viewed', undefined],
  ['signup:clicked', { area: 'home', source: 'hero' }],
  ['pricing:viewed', { area: 'home', plan: 'team' }],
];
