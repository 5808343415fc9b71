import { defineConfig } from 'tsup';

// The core and the GA4 rules are dev dependencies, so they are bundled: the command stands alone.
export default defineConfig({
  entry: ['src/main.ts'],
  format: 'esm',
  target: 'node20',
  tsconfig: '../../tsconfig.json',
  outDir: process.env.TRACKCUE_OUT_DIR ?? 'dist',
  clean: true,
});
