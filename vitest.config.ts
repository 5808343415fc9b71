import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

// Unit tests see sibling packages as source, through the same paths as the type checker.
const { paths } = JSON.parse(readFileSync(resolve(import.meta.dirname, 'tsconfig.json'), 'utf8'))
  .compilerOptions as { paths: Record<string, [string]> };

export default defineConfig({
  resolve: {
    alias: Object.entries(paths).map(([name, [file]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: resolve(import.meta.dirname, file),
    })),
  },
  test: {
    // Angular's tests are *.spec.ts, and run in Jest.
    include: ['packages/*/test/**/*.test.{ts,tsx}'],
    testTimeout: 60_000,
  },
});
