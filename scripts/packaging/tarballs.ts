import { join } from 'node:path';
import { type Manifest, ROOT } from './packages.ts';

export const TARBALLS = join(ROOT, 'tarballs');

/** Where `npm run pack` puts a package. */
export function tarballOf({ name, version }: Manifest): string {
  return join(TARBALLS, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`);
}
