import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { startProgress } from '../../src/terminal/progress';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function run(total: number | undefined, isTTY: boolean, ms: number) {
  const written: string[] = [];
  const progress = startProgress('record', total, { isTTY, write: (text) => written.push(text) });
  vi.advanceTimersByTime(ms);
  progress.update(25, 1500);
  progress.update(26, 1600);
  progress.end();
  return written;
}

test('a short run shows nothing', () => {
  expect([run(100, true, 500), run(100, false, 5000)]).toEqual([[], []]);
});

test('a terminal gets a bar, which is then wiped', () => {
  expect(run(100, true, 2000)).toEqual([
    '\r██████░░░░░░░░░░░░░░░░░░ 25%  1,500 records, 6s left\x1b[K',
    '\r\x1b[K',
  ]);
});

test('a log gets plain lines, and a pipe has no share', () => {
  expect(run(undefined, false, 20_000)).toEqual(['Read 1,500 records\n']);
});
