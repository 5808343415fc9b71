import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { test } from '@playwright/test';

test('the Angular page builds, with strict templates', () => {
  test.setTimeout(300_000);
  const ng = createRequire(import.meta.url).resolve('@angular/cli/bin/ng.js');
  execFileSync(process.execPath, [ng, 'build', 'counting'], {
    cwd: resolve(import.meta.dirname, '../..'),
  });
});
