import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import js from '@eslint/js';
import angular from 'angular-eslint';
import imports, { createNodeResolver } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TIMERS_AND_CONSOLE = ['setTimeout', 'clearTimeout', 'console'];
const hostGlobals = Object.keys({ ...globals.browser, ...globals.node })
  .filter((name) => !(name in globals.es2025) && name !== 'process')
  .filter((name) => !TIMERS_AND_CONSOLE.includes(name));

/** The layers: which of our packages, and which others, each package's source may import. */
const MAY_IMPORT = {
  core: [],
  react: ['@trackcue/core', 'react'],
  angular: ['@trackcue/core', '@trackcue/angular', '@angular'],
  http: ['@trackcue/core'],
  mixpanel: ['@trackcue/core', '@trackcue/http'],
  ga4: ['@trackcue/core'],
  segment: ['@trackcue/core'],
  posthog: ['@trackcue/core'],
  amplitude: ['@trackcue/core'],
  inspector: ['@trackcue/core'],
  scanner: [
    '@trackcue/core',
    '@angular/compiler',
    'ignore',
    'oxc-parser',
    'oxc-resolver',
    'picomatch',
    'node:fs',
    'node:path',
  ],
};

function layer(name, allowed, ...morePatterns) {
  const patterns = [
    {
      regex: `^(?!\\.${allowed.map((prefix) => `|${prefix}(/|$)`).join('')})`,
      message: `@trackcue/${name} may import ${allowed.join(', ') || 'nothing but its own files'}.`,
    },
    { regex: '^\\..*/src(/|$)', message: 'Import another package by its name.' },
    ...morePatterns,
  ];
  return { 'no-restricted-imports': ['error', { patterns }] };
}

const CLI = join(import.meta.dirname, 'packages/cli/src');

/** No command imports another, and what they share imports none. */
const commandZones = [
  ...readdirSync(join(CLI, 'commands')).map((name) => ({
    target: `commands/${name}`,
    from: 'commands',
    except: [name],
  })),
  {
    target: readdirSync(CLI).filter((it) => !['commands', 'main.ts'].includes(it)),
    from: 'commands',
  },
].map((zone) => ({ ...zone, message: 'Move what commands share to a folder for its subject.' }));

export default defineConfig(
  globalIgnores(['**/dist*/', '**/.angular/', '**/test-results/', '**/fixtures/']),
  {
    files: ['**/*.{js,mjs,cjs,ts,tsx}'],
    extends: [js.configs.recommended, typescript.configs.recommended],
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['packages/**/src/**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  Object.entries(MAY_IMPORT).map(([name, allowed]) => ({
    files: [`packages/${name}/**/src/**/*.{ts,tsx}`],
    rules: layer(name, allowed),
  })),
  {
    files: ['packages/cli/src/**/*.ts', 'packages/scanner/src/**/*.ts'],
    plugins: { 'import-x': imports },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.json'] })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { basePath: CLI, zones: commandZones }],
    },
  },
  // The evaluator is recursive by nature.
  { files: ['packages/scanner/src/{values,types,flow}/**'], rules: { 'import-x/no-cycle': 'off' } },
  {
    files: ['packages/core/src/**/*.ts'],
    ignores: ['packages/core/src/environment.ts', 'packages/core/src/dom/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...[...hostGlobals, 'globalThis'].map((name) => ({
          name,
          message: 'In the core, only environment.ts and dom/ may touch the host.',
        })),
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'Identifier[name="process"]:not(MemberExpression[property.name="NODE_ENV"] > MemberExpression[property.name="env"] > Identifier)',
          message: 'Only process.env.NODE_ENV, which bundlers replace.',
        },
      ],
    },
  },
  {
    files: ['packages/react/**/*.{ts,tsx}', 'apps/**/*.tsx', 'apps/react-demo/**/*.ts'],
    extends: [reactHooks.configs.flat.recommended],
  },
  {
    files: ['packages/angular/**/*.ts', 'apps/angular-demo/**/*.ts', 'apps/*/**/angular/**/*.ts'],
    extends: [angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
  },
  {
    files: [
      'packages/angular/**/*.html',
      'apps/angular-demo/**/*.html',
      'apps/*/**/angular/**/*.html',
    ],
    extends: [angular.configs.templateRecommended],
  },
);
