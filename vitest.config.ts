import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { REACT_18 } from './apps/react-18/aliases.ts';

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
    testTimeout: 60_000,
    // Commands that run in the test's process would colour their output wherever CI is set.
    env: { NO_COLOR: '1' },
    projects: [
      // Angular's tests are *.spec.ts, and run in Jest.
      { extends: true, test: { name: 'unit', include: ['packages/*/test/**/*.test.{ts,tsx}'] } },
      {
        extends: true,
        test: { name: 'React 18', include: ['packages/react/test/*.test.tsx'], alias: REACT_18 },
      },
    ],
  },
});
