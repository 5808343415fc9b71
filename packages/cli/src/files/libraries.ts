import { createRequire } from 'node:module';

interface Libraries {
  '@eslint-community/regexpp': typeof import('@eslint-community/regexpp');
  'iconv-lite': typeof import('iconv-lite');
  'js-yaml': typeof import('js-yaml');
  'jsonc-parser': typeof import('jsonc-parser');
  re2js: typeof import('re2js');
  yaml: typeof import('yaml');
}

/** Loads a library at first use, synchronously. Every command reads files; few need all of these. */
export const library: <Name extends keyof Libraries>(name: Name) => Libraries[Name] = createRequire(
  import.meta.url,
);
