import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { CLI, makeFolder, trackcue } from '../support/cli';
import { fail, startMixpanel } from './server';

const EVENTS = '{"event":"café:viewed","properties":{"time":1797800000}}\n'.repeat(20);
const EXPORT = ['mixpanel', 'export', '--from', '2026-01-01', '--to', '2026-01-31'];

async function setUp(files = {}) {
  const mixpanel = Object.assign(await startMixpanel(), { events: EVENTS });
  const folder = makeFolder(files);
  const run = (...args: string[]) => trackcue(folder, [...EXPORT, ...args], { env: mixpanel.env });
  return { mixpanel, folder, run };
}

describe('trackcue mixpanel export', () => {
  it('streams to a pipe, after a 429', async () => {
    const { mixpanel, run } = await setUp();
    mixpanel.next.push(fail(429, 'Slow down', { 'retry-after': '0' }));
    const { status, stdout, stderr } = await run('--event', 'a, b', '--event', 'c');
    expect({ status, stdout }).toEqual({ status: 0, stdout: EVENTS });
    expect(stderr).toContain('Exported 20 events.');
    expect(Object.fromEntries(mixpanel.requests[1]!.url.searchParams)).toEqual({
      project_id: '1',
      from_date: '2026-01-01',
      to_date: '2026-01-31',
      event: '["a, b","c"]',
      time_in_ms: 'true',
    });
  });

  it.each(['1797800000120', '1797800000120.0', '1.79780000012e12'])(
    'gives the time %s as seconds with a fraction',
    async (ms) => {
      const { mixpanel, run } = await setUp();
      const line = (time: string) =>
        `{"event":"a","properties":{"x":{"time":1797800000120},"s":"{","time":${time},"id":9007199254740993,"n":1.0}}\n`;
      mixpanel.events = line(ms);
      expect((await run()).stdout).toBe(line('1797800000.12'));
    },
  );

  it('shows the progress of a long run on standard error', async () => {
    const { mixpanel, run } = await setUp();
    mixpanel.events = '{"event":"a"}\n'.repeat(150_000);
    expect((await run('--out', 'a.jsonl')).stderr).toMatch(/^Read 1[\d,]+ events$/m);
  });

  it('still runs beside a broken Lexicon', async () => {
    const { run } = await setUp({ 'lexicon.json': '{' });
    const { status, stdout, stderr } = await run('--event', 'a');
    expect({ status, stdout }).toEqual({ status: 0, stdout: EVENTS });
    expect(stderr).toContain('the names were not checked');
  });

  it('writes a file, compressed if its name says so', async () => {
    const { folder, run } = await setUp();
    await Promise.all([run('--out', 'a.jsonl'), run('--out', 'a.jsonl.gz')]);
    expect(readFileSync(join(folder, 'a.jsonl'), 'utf8')).toBe(EVENTS);
    expect(gunzipSync(readFileSync(join(folder, 'a.jsonl.gz'))).toString()).toBe(EVENTS);
  });

  it.each<[string, (response: ServerResponse) => unknown]>([
    ['the connection drops', (response) => response.write(EVENTS, () => response.destroy())],
    ['Mixpanel gives up', (response) => response.end(`${EVENTS}terminated early\n`)],
    ['the last event is cut short', (response) => response.end(EVENTS.slice(0, -9))],
  ])('leaves the old file alone if %s', async (_name, answer) => {
    const { mixpanel, folder, run } = await setUp({ 'a.jsonl': 'old' });
    mixpanel.next.push(answer);
    const { status, stderr } = await run('--out', 'a.jsonl');
    expect(status).toBe(2);
    expect(stderr).toMatch(/The export broke off: .* Nothing was written to a.jsonl/);
    expect(readdirSync(folder)).toEqual(['a.jsonl']);
    expect(readFileSync(join(folder, 'a.jsonl'), 'utf8')).toBe('old');
  });

  it('marks the end of a pipe that broke off', async () => {
    const { mixpanel, run } = await setUp();
    mixpanel.events = `${EVENTS}{"event":`;
    expect(await run()).toMatchObject({
      status: 2,
      stdout: `${EVENTS}INCOMPLETE: this export broke off here.\n`,
    });
  });

  it('leaves nothing behind when it is interrupted', async () => {
    const { mixpanel, folder } = await setUp();
    mixpanel.next.push((response) => response.write(EVENTS, () => child.kill('SIGINT')));
    const child = spawn(process.execPath, [CLI, ...EXPORT, '--out', 'a.jsonl'], {
      cwd: folder,
      env: mixpanel.env,
    });
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expect(readdirSync(folder)).toEqual([]);
  });

  it.each([
    [['--to', '2026-02-30'], '--to must be a day'],
    [['--from', '2026-02-01'], 'is after --to'],
    [['--out', '.'], 'it is a folder'],
  ])('spends no query on %j', async (args, message) => {
    const { mixpanel, run } = await setUp();
    expect(await run(...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
    expect(mixpanel.requests).toEqual([]);
  });
});
