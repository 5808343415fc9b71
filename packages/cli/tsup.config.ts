import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'tsup';

const outDir = process.env.TRACKCUE_OUT_DIR ?? 'dist';

// Dev dependencies are bundled: our own packages, so that the command stands alone, and Angular's
// template parser, which runs on Node 20 although its package asks for 22.
export default defineConfig({
  entry: ['src/main.ts'],
  format: 'esm',
  target: 'node20',
  tsconfig: '../../tsconfig.json',
  outDir,
  clean: true,
  async onSuccess() {
    // For `init` to link to, where the core is no direct dependency of the project.
    copyFileSync('../core/lexicon.schema.json', join(outDir, 'lexicon.schema.json'));
    copyFileSync(
      'node_modules/@angular/compiler/LICENSE',
      join(outDir, 'LICENSE-angular-compiler'),
    );
  },
});
