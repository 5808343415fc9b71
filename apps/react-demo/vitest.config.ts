import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { environment: 'jsdom', setupFiles: ['./setup-vitest.ts'], testTimeout: 30_000 },
});
