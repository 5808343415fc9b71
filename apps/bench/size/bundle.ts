import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import linker from '@angular/compiler-cli/linker/babel';
import { transformAsync } from '@babel/core';
import { build, type Plugin } from 'esbuild';

/** Finishes the compilation of an Angular library, as an app's build does. */
const linkAngular: Plugin = {
  name: 'link-angular',
  setup({ onLoad }) {
    onLoad({ filter: /fesm20\d\d/ }, async ({ path }) => {
      const options = { filename: path, configFile: false as const, plugins: [linker] };
      return {
        contents: (await transformAsync(await readFile(path, 'utf8'), options))?.code ?? '',
      };
    });
  },
};

/** What an app's build makes of this module, minified, with the framework left out. */
export async function bundle(source: string, mode = 'production'): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: resolve(import.meta.dirname, '..') },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    external: ['react', 'react/*', '@angular/*', 'rxjs', 'rxjs/*'],
    define: {
      'process.env.NODE_ENV': JSON.stringify(mode),
      ngDevMode: 'false',
      ngJitMode: 'false',
    },
    plugins: [linkAngular],
  });
  return outputFiles[0]!.text;
}
