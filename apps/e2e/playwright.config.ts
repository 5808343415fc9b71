import { defineConfig } from '@playwright/test';
import { launchOptions } from './support/browser';

export default defineConfig({
  testDir: 'tests',
  // Packages resolve to their builds, as they do for users.
  tsconfig: '../../tsconfig.base.json',
  timeout: 60_000,
  expect: { timeout: 15_000 },
  workers: 2,
  forbidOnly: !!process.env.CI,
  reporter: 'dot',
  projects: [
    { name: 'build', testMatch: 'counting/*.setup.ts' },
    {
      name: 'counting',
      testMatch: 'counting/*.spec.ts',
      dependencies: ['build'],
      fullyParallel: true,
    },
    { name: 'rest', testIgnore: 'counting/**' },
  ],
  use: { launchOptions: await launchOptions(), viewport: { width: 1000, height: 700 } },
});
