import { createRequire } from 'node:module';

interface Libraries {
  'iconv-lite': typeof import('iconv-lite');
  'jsonc-parser': typeof import('jsonc-parser');
  yaml: typeof import('yaml');
}

/** Loads a library at first use, synchronously. Every command reads files; few need all of these. */
export const library: <Name extends keyof Libraries>(name: Name) => Libraries[Name] = createRequire(
  import.meta.url,
);
