import { expect, test } from 'vitest';
import { FunnelTally } from '../../src/commands/audit/funnel';
import { auditRecords, call, EXPORTED, LEXICON } from './exports';

const HOUR = 3_600_000;

async function funnel(steps: string[], records: unknown[]) {
  return (await auditRecords(records, LEXICON, [new FunnelTally(steps, HOUR)])).funnels[0];
}

const users = async (steps: string[], records: unknown[]) =>
  (await funnel(steps, records)).steps.map((it) => it.users);

test('counts users, in order of time and within the window', async () => {
  const journeys: Record<string, Record<string, number[]>> = {
    'user-1': { c: [30], b: [10], a: [0] },
    'user-2': { a: [0, 100], b: [120] },
    'user-3': { a: [0], b: [61] },
    'user-4': { b: [0], a: [5], c: [6] },
    'user-5': { b: [0] },
    'test-6': { a: [0] },
  };
  const calls = Object.entries(journeys).flatMap(([user, events]) =>
    Object.entries(events).flatMap(([event, minutes]) =>
      minutes.map((minute) => call(event, {}, minute, user)),
    ),
  );
  expect(await funnel(['a', 'b', 'c'], [...calls, call('a', {}, 0, null)])).toEqual({
    windowMs: HOUR,
    steps: [
      { event: 'a', users: 4 },
      { event: 'b', users: 2, medianMs: 15 * 60_000 },
      { event: 'c', users: 1, medianMs: 20 * 60_000 },
    ],
    unattributed: 1,
  });
});

test('follows a visitor through signing in', async () => {
  const visit = (anonymousId: string) => ({
    ...EXPORTED.segment(call('a', {}, 0, null)),
    anonymousId,
  });
  const signIn = { type: 'identify', userId: 'user-1', anonymousId: 'd-1' };
  expect(await users(['a', 'b'], [call('b', {}, 1), visit('d-1'), visit('d-2'), signIn])).toEqual([
    2, 1,
  ]);
});

test('follows our own calls by their session', async () => {
  const data = { session_id: 's-1' };
  expect(await users(['a', 'b'], [call('a', data, 0, null), call('b', data, 1)])).toEqual([1, 1]);
});

test("reads events of the same second in the funnel's order", async () => {
  expect(await users(['a', 'b'], [call('b'), call('a')].map(EXPORTED.mixpanel))).toEqual([1, 1]);
});

test('does not take a retry for a second occurrence', async () => {
  expect(await users(['a', 'a'], [call('a'), call('a')])).toEqual([1, 0]);
  expect(await users(['a', 'a'], [call('a'), call('a', {}, 1)])).toEqual([1, 1]);
});
