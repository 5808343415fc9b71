// Builds the two demo shops, and runs them with the collector until Ctrl-C.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { serveShop } from '../apps/shop/serve.mjs';

const ROOT = join(import.meta.dirname, '..');
const USAGE = 'Usage: npm run demo -- [--port <first of three, or 0 for any>] [--skip-build]';

/** With a prefix, so that a token that is set for another purpose sends nothing anywhere. */
const KEYS = {
  mixpanelToken: process.env.DEMO_MIXPANEL_TOKEN || undefined,
  mixpanelHost: process.env.DEMO_MIXPANEL_HOST || undefined,
  segmentWriteKey: process.env.DEMO_SEGMENT_WRITE_KEY || undefined,
  ga4MeasurementId: process.env.DEMO_GA4_MEASUREMENT_ID || undefined,
};

const stopping = new AbortController();

function readOptions() {
  const { values } = parseArgs({
    options: { port: { type: 'string', default: '4000' }, 'skip-build': { type: 'boolean' } },
  });
  const first = Number(values.port);
  if (!/^\d+$/.test(values.port) || first > 65_533) {
    throw new Error(`--port must be a whole number from 0 to 65533.\n${USAGE}`);
  }
  return { ports: [0, 1, 2].map((n) => first && first + n), skipBuild: values['skip-build'] };
}

async function assertFree(port) {
  const probe = createServer().listen(port, '127.0.0.1');
  try {
    await once(probe, 'listening');
  } catch (error) {
    const cause = error.code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${error.code})`;
    const fix = 'Free it, or let the demo pick its ports: npm run demo -- --port 0';
    throw new Error(`Port ${port} ${cause}. ${fix}`, { cause: error });
  }
  await once(probe.close(), 'close');
}

async function build() {
  console.log('Building the packages and both shops, which takes a minute or two…');
  // With a shell, because on Windows pnpm is a batch file.
  const pnpm = spawn('pnpm --filter "*-demo..." run build', {
    cwd: ROOT,
    shell: true,
    signal: stopping.signal,
  });
  let output = '';
  for (const stream of [pnpm.stdout, pnpm.stderr]) stream.on('data', (text) => (output += text));
  const [status] = await once(pnpm, 'close');
  if (status !== 0) throw new Error(`${output}\nThe build failed.`);
}

/** Runs `trackcue listen`, whose first line gives its address and whose others are the events. */
async function startCollector(port) {
  const child = spawn(
    process.execPath,
    [join(ROOT, 'packages/cli/bin/trackcue.js'), 'listen', '--port', `${port}`],
    {
      cwd: join(ROOT, 'apps/shop'),
      stdio: ['ignore', 'pipe', 'inherit'],
      env: { ...(process.stdout.hasColors?.() && { FORCE_COLOR: '1' }), ...process.env },
      signal: stopping.signal,
    },
  );
  const stopped = once(child, 'close').then(() => {
    throw new Error('The collector has stopped.');
  });
  const [firstLine] = await Promise.race([once(child.stdout, 'data'), stopped]);
  child.stdout.pipe(process.stdout);
  return { url: /http:\S+/.exec(firstLine)[0], stopped };
}

async function run() {
  const { ports, skipBuild } = readOptions();
  // Before the build, which takes a while.
  for (const port of ports) await assertFree(port);
  if (!skipBuild) await build();

  const collector = await startCollector(ports[0]);
  const settings = { ...KEYS, collector: collector.url };
  const [react, angular] = await Promise.all([
    serveShop('react', settings, ports[1]),
    serveShop('angular', settings, ports[2]),
  ]);
  const target = (key) => (key ? 'your real project' : 'the collector');
  console.log(`
  React shop     ${react.url}
  Angular shop   ${angular.url}
  Collector      ${collector.url}/events

  Mixpanel sends to ${target(KEYS.mixpanelToken)}, Segment to ${target(KEYS.segmentWriteKey)}, GA4 to ${target(KEYS.ga4MeasurementId)}.
  Open a shop and press Allow: its events appear below. Ctrl-C stops everything.
`);
  await collector.stopped;
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stopping.abort());

try {
  await run();
} catch (error) {
  if (!stopping.signal.aborted) {
    console.error(
      error.code?.startsWith('ERR_PARSE_ARGS') ? `${error.message}\n${USAGE}` : error.message,
    );
    process.exitCode = 1;
  }
} finally {
  stopping.abort();
  // The shops' servers end with this process.
  process.exit();
}
