import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { LaunchOptions } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** The headless shell that comes in an npm package, for Linux x64. */
async function packagedChromium(): Promise<LaunchOptions> {
  const { default: chromium, inflate } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  if (spawnSync(executablePath, ['--version']).status === 0 && existsSync('/etc/fonts'))
    return { executablePath };
  // A bare system lacks NSS and fonts. The package has both.
  const entry = import.meta.resolve('@sparticuz/chromium');
  const libraries = await inflate(fileURLToPath(new URL('../bin/al2023.tar.br', entry)));
  const env = { LD_LIBRARY_PATH: join(libraries, 'lib'), FONTCONFIG_PATH: join(tmpdir(), 'fonts') };
  return { executablePath, env: { ...process.env, ...env } };
}

async function findChromium(): Promise<LaunchOptions> {
  if (process.env.CHROME_PATH) return { executablePath: process.env.CHROME_PATH };
  // First choice: the lockfile fixes its version, and it opens a page in a third of the time.
  if (process.platform === 'linux' && process.arch === 'x64') return packagedChromium();
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = COMMANDS.flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = [...onPath, ...USUAL_PLACES].find((file) => existsSync(file));
  if (executablePath) return { executablePath };
  throw new Error('No Chromium found. Install Chrome or Chromium, or set CHROME_PATH to one.');
}

/**
 * A Chromium that can reach loopback and nothing else. Other hosts are cut off at name
 * resolution, not by request routing, which hides preflights and loses requests during unload.
 */
export async function launchOptions(): Promise<LaunchOptions> {
  return {
    ...(await findChromium()),
    args: [
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      '--no-proxy-server',
      '--disable-gpu',
      '--disable-quic',
    ],
  };
}
