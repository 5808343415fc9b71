import { defineConfig } from '@playwright/test';
import { launchOptions } from '../e2e/support/browser.ts';

export default defineConfig({
  testDir: 'tests',
  globalSetup: './support/fetch-oldest-node.ts',
  tsconfig: '../../tsconfig.base.json',
  // A step may be an install with a cold cache, or a build.
  timeout: 15 * 60_000,
  expect: { timeout: 60_000 },
  workers: 2,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  use: { launchOptions: await launchOptions(), viewport: { width: 1000, height: 700 } },
});
