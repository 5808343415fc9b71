import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { foldersUp, portablePath } from '@trackcue/scanner';

/** Where each JSON Schema is installed: by a package of its own, or by the single package. */
const INSTALLED = {
  lexicon: [
    '@trackcue/core/lexicon.schema.json',
    'trackcue/dist/core/lexicon.schema.json',
    '@trackcue/cli/dist/lexicon.schema.json',
  ],
  config: ['@trackcue/cli/config.schema.json', 'trackcue/dist/cli/config.schema.json'],
};

/** A file's `$schema`, if the project has the schema. A run through npx leaves none behind. */
export function schemaLink(kind: keyof typeof INSTALLED, file: string): { $schema?: string } {
  const found = foldersUp(dirname(file))
    .flatMap((folder) => INSTALLED[kind].map((it) => join(folder, 'node_modules', it)))
    .find((it) => existsSync(it));
  if (!found) return {};
  const path = portablePath(dirname(file), found);
  return { $schema: path.startsWith('..') ? path : `./${path}` };
}
