// Random lives of two tabs, with both HTTP adapters and sessions, held to the model.
import { type ConsentState, createTracker, sessions, type Tracker } from '@trackcue/core';
import { httpAdapter } from '@trackcue/http';
import { mixpanelHttpAdapter } from '@trackcue/mixpanel/http';
import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { type Page, sleep, startBrowser } from './browser';
import { createModel, type TabModel } from './model';

const STATES = ['granted', 'granted', 'pending', 'denied'] as const;
const ACTIONS = [
  ...['track', 'track', 'track', 'increment', 'identify', 'reset'],
  ...['consent', 'consent', 'reload', 'flush', 'network'],
];

const step = fc.record({
  tab: fc.nat(1),
  action: fc.constantFrom(...ACTIONS),
  state: fc.constantFrom(...STATES),
  network: fc.constantFrom('up', 'up', 'down', 'failing'),
  pause: fc.constantFrom(0, 0, 10, 100, 3000),
});
type Step = typeof step extends fc.Arbitrary<infer T> ? T : never;
type Tab = TabModel & { page: Page; tracker: Tracker };

/** The events and increments of a request to either destination. */
function read(url: string, body: string): { name: string; user?: string; text: string }[] {
  const isOwn = url === '/collect';
  const records = JSON.parse(isOwn ? body : new URLSearchParams(body).get('data')!);
  return (isOwn ? records.calls : records).flatMap((it: Record<string, never>) => {
    const { increment } = it.operations ?? { increment: it.$add };
    const { $user_id } = it.properties ?? { $user_id: it.$distinct_id };
    const name: string | undefined = it.event ?? Object.keys(increment ?? {})[0];
    const user = isOwn ? it.userId : $user_id;
    return name?.match(/^(event|add)-/) ? { name, user, text: JSON.stringify(it) } : [];
  });
}

async function live(steps: Step[]) {
  const model = createModel();
  const faults: string[] = [];
  const deniedPages: string[] = [];
  const arrived = new Set<string>();
  const answered = new Set<string>();
  let network = 'up';

  const browser = startBrowser(async (url, { body }) => {
    const to = url === '/collect' ? 'http' : 'mixpanel';
    const sent = read(url, body);
    for (const secret of [...model.strangers, ...deniedPages]) {
      if (decodeURIComponent(body).includes(`${secret}"`)) faults.push(`${to} got ${secret}`);
    }
    for (const { name, user, text } of sent) {
      const event = model.events.get(name)!;
      if (event.fate !== 'owed') faults.push(`${to} got ${name}, which is ${event.fate}`);
      if (user !== (to === 'http' ? event.user : event.mixpanelUser)) {
        faults.push(`${to} got ${name} as ${user}`);
      }
      if (event.erased.some((id) => text.includes(id))) faults.push(`${name} has an erased id`);
    }
    if (network === 'down') throw new TypeError('Failed to fetch');
    if (network === 'failing') return { ok: false, status: 503 };
    for (const { name } of sent) arrived.add(`${to} ${name}`);
    await sleep(50);
    for (const { name } of sent.filter((it) => to === 'mixpanel' && it.name.startsWith('add'))) {
      if (answered.has(name)) faults.push(`${name} counted twice`);
      answered.add(name);
    }
    return { ok: true };
  });

  const storedIds = (key: string) => browser.stored[key]?.match(/[\da-f-]{36}/g) ?? [];

  /** Notes the ids that `work` must erase. */
  function erasing<T>(session: boolean, visitor: boolean, work: () => T): T {
    if (session) model.erased.push(...storedIds('trackcue:session'));
    if (visitor) model.erased.push(...storedIds('trackcue:mixpanel:T'));
    return work();
  }

  function open(consent: ConsentState): Tab {
    const page = browser.open();
    const tab: TabModel = { consent: 'pending', waiting: [], waitingEvents: [] };
    model.setConsent(tab, consent);
    const start = () =>
      createTracker({
        adapters: [httpAdapter({ url: '/collect' }), mixpanelHttpAdapter({ token: 'T' })],
        plugins: [sessions()],
        consent,
        onError: (error) => /withdrawn/.test(String(error)) || faults.push(String(error)),
      });
    const isDenied = consent === 'denied';
    const tracker = erasing(isDenied, isDenied, () => browser.run(page, start));
    return Object.assign(tab, { page, tracker });
  }

  function act(tab: Tab, { action, state }: Step, index: number) {
    const { tracker } = tab;
    if (action === 'track') {
      model.track(tab, `event-${index}`);
      tracker.track(`event-${index}`);
    } else if (action === 'increment' && tab.user) {
      model.track(tab, `add-${index}`);
      tracker.profile({ increment: { [`add-${index}`]: 1 } });
    } else if (action === 'identify') {
      model.identify(tab, `user-${index}`);
      tracker.identify(`user-${index}`);
    } else if (action === 'reset') {
      model.reset(tab);
      erasing(true, tab.consent === 'granted', tracker.reset);
    } else if (action === 'consent') {
      const isNews = state === 'denied' && tab.consent !== state;
      model.setConsent(tab, state);
      erasing(isNews, isNews, () => tracker.setConsent(state));
    } else if (action === 'flush') void tracker.flush();
  }

  function reload(at: number, consent: ConsentState) {
    browser.close(tabs[at]!.page);
    model.discard(tabs[at]!);
    tabs[at] = open(consent);
  }

  const tabs = [open('granted'), open('pending')];
  try {
    for (const [index, next] of steps.entries()) {
      const tab = tabs[next.tab]!;
      const wasDenied = tab.consent === 'denied';
      tab.page.document.URL = `https://shop.example/page-${index}`;
      if (next.action === 'reload') reload(next.tab, next.state);
      else if (next.action === 'network') {
        network = next.network;
        if (network === 'up') for (const { page } of tabs) browser.fire(page, 'online');
      } else browser.run(tab.page, () => act(tab, next, index));
      if (wasDenied && tab.consent === 'denied') deniedPages.push(`page-${index}`);
      await vi.advanceTimersByTimeAsync(next.pause);

      const kept = [...storedIds('trackcue:session'), ...storedIds('trackcue:mixpanel:T')];
      if (kept.some((id) => model.erased.includes(id))) faults.push('an erased id is stored');
      if (!tab.wasGranted && [...tab.page.touched].some((key) => key.startsWith('trackcue'))) {
        faults.push('storage was used before consent');
      }
    }
    network = 'up';
    reload(0, 'granted');
    await vi.advanceTimersByTimeAsync(70_000);
  } finally {
    browser.stop();
  }

  for (const [name, { fate }] of model.events) {
    for (const to of ['http', 'mixpanel']) {
      if (fate === 'owed' && !arrived.has(`${to} ${name}`)) faults.push(`${to} lost ${name}`);
    }
  }
  const left = Object.keys(browser.stored).filter((key) => key.includes(':outbox:'));
  expect([...faults, ...left]).toEqual([]);
}

test('each destination gets all that it is owed, and nothing else', async () => {
  vi.stubEnv('NODE_ENV', 'production');
  const lives = fc.array(step, { maxLength: 40, size: 'max' });
  await fc.assert(fc.asyncProperty(lives, live), { seed: 1, numRuns: 200 });
});
