import { relative } from 'node:path';
import type { KnipConfig } from 'knip';
import root from './package.json' with { type: 'json' };
import scanner from './packages/scanner/package.json' with { type: 'json' };
import tsconfig from './tsconfig.json' with { type: 'json' };

/** The source of a package's public entry points. What `/internal` exports has to be used by us. */
function publicEntries(id: string): string[] {
  return Object.entries(tsconfig.compilerOptions.paths)
    .filter(([name]) => name.split('/')[1] === id && !name.endsWith('/internal'))
    .map(([, [file]]) => relative(`packages/${id}`, file!));
}

export default {
  ignore: ['**/fixtures/**'],
  ignoreExportsUsedInFile: { interface: true, type: true },
  // The declaration bundler needs a name for each type that a shared function mentions.
  ignoreIssues: { 'packages/*/src/{internal,internal/*,funnel/index,sdk/index}.ts': ['types'] },
  workspaces: {
    '.': {
      entry: ['scripts/*.mjs'],
      // For the packages that are gathered into the root's dist/.
      ignoreDependencies: Object.keys({ ...root.dependencies, ...root.peerDependencies }),
    },
    'packages/*': {},
    'packages/angular': { entry: ['*/src/index.ts'] },
    'packages/cli': {
      // The scanner is bundled into the command, which so needs the scanner's libraries.
      ignoreDependencies: [
        ...Object.keys(scanner.dependencies).filter((it) => !it.startsWith('@')),
        '@angular/compiler',
      ],
    },
    'packages/mixpanel': { entry: publicEntries('mixpanel') },
    'packages/core': {
      entry: publicEntries('core'),
      // A test runs Jest and Jasmine on a fixture.
      ignoreDependencies: ['jest', '@jest/globals', 'jasmine', '@types/jasmine'],
    },
    // Pages are bundled, commands run and sizes measured by a path or a name in a string.
    'apps/e2e': {
      entry: ['pages/**/*.{ts,tsx}'],
      ignoreDependencies: [
        '@angular/cli',
        '@trackcue/cli',
        // The manual's recipes are compiled against these.
        '@(datadog|firebase|microsoft|plausible-analytics|rudderstack|vercel)/.*',
      ],
    },
    'apps/bench': {
      entry: ['pages/*.{ts,tsx}', 'cli/*.ts'],
      ignoreDependencies: ['@angular/cli', '@trackcue/.*'],
    },
    'apps/react-18': { ignoreDependencies: ['react.*', '@testing-library/.*'] },
    'apps/consumers': { ignore: ['projects/**'] },
  },
} satisfies KnipConfig;
