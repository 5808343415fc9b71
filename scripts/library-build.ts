import type { Options } from 'tsup';

/** The one way that a browser package is built: ESM and CommonJS, each with its declarations. */
export function libraryBuild(entry: Record<string, string>, overrides: Options = {}): Options {
  return {
    entry,
    format: ['esm', 'cjs'],
    target: 'es2022',
    // Any other platform would inline NODE_ENV, which is the app's bundler's to decide.
    platform: 'neutral',
    tsconfig: '../../tsconfig.base.json',
    // tsup sets `baseUrl` itself, which TypeScript 6 deprecates.
    dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
    clean: true,
    ...overrides,
  };
}
