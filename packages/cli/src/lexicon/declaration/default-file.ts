import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** In `src` where there is one, because most tsconfig files include nothing else. */
export function defaultTypesFile(root: string): string {
  return join(root, existsSync(join(root, 'src')) ? 'src' : '', 'trackcue-events.d.ts');
}
