import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { CLI, makeFolder, trackcue } from '../support/cli';
import { LEXICON, startServer, trackCalls } from './collector';

async function listen(files = {}) {
  const env = { ...process.env, NO_COLOR: '1' };
  const child = spawn(process.execPath, [CLI, 'listen', '--port', '0'], {
    cwd: makeFolder(files),
    env,
  });
  onTestFinished(() => void child.kill());
  const [address] = await once(child.stdout, 'data');
  const url = String(address).replace('Listening on ', '').trim();
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  return {
    url,
    send: (body: unknown) =>
      fetch(`${url}/trackcue`, { method: 'POST', body: JSON.stringify(body) }),
    async stop() {
      child.kill('SIGINT');
      const [status] = await once(child, 'close');
      return {
        status,
        lines: output
          .replace(/^\d\d:\d\d:\d\d /gm, '')
          .trimEnd()
          .split('\n'),
      };
    },
  };
}

test('prints each event once with its verdict, and neither secrets nor escapes', async () => {
  const collector = await listen({ 'lexicon.json': LEXICON });
  expect(collector.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  await collector.send(trackCalls('a', 'a'));
  await collector.send({
    version: 1,
    calls: [
      {
        type: 'track',
        event: 'signup:clicked',
        data: { source: 'hera', email: 'a@example.com' },
        userId: 'user-1',
      },
      { type: 'group', traits: { note: '\u009b2J' }, userId: '\x1b[2J' },
    ],
  });
  expect(await collector.stop()).toEqual({
    status: 0,
    lines: [
      '✓ trackcue  signup:clicked {"source":"nav"}',
      '✗ trackcue  signup:clicked {"source":"hera","email":"[sensitive]"} user user-1',
      '  error "source" should be one of "hero", "nav", but is the string "hera". Did you mean "hero"?',
      '· trackcue  group {"note":"\\u009b2J"} user \\u001b[2J',
    ],
  });
});

test('runs without a Lexicon, and stores 20,000 events', async () => {
  const collector = await listen();
  await collector.send(trackCalls(...Array.from({ length: 20_000 }, (_, at) => `e-${at}`)));
  const events = await (await fetch(`${collector.url}/events`)).json();
  expect([events.length, events[0].id, events[0].verdict]).toEqual([20_000, 'e-0', undefined]);
});

test('says why it cannot start', async () => {
  const { port } = new URL((await startServer()).url);
  const folder = makeFolder();
  const runs = [
    ['--port', port],
    ['--port', '70000'],
    ['--port', '0', '--lexicon', 'plan.json'],
  ];
  expect(
    await Promise.all(runs.map((args) => trackcue(folder, ['listen', ...args]))),
  ).toMatchObject(
    [/it is in use/, /0 to 65535/, /no Lexicon at plan.json/].map((it) => ({
      status: 2,
      stderr: expect.stringMatching(it),
    })),
  );
});
