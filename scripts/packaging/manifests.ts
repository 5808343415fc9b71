// Keeps the derived fields of each package.json in step with the packages' `exports` and dependencies.
import { join } from 'node:path';
import { writeOrCheck } from '../generated-files.ts';
import { entryPoints, type Manifest, readManifest, readPackages, ROOT } from './packages.ts';
import { rootFields } from './root-manifest.ts';

/** TypeScript's `node10` resolution, which many Jest set-ups still use, does not read `exports`. */
function typesVersions(manifest: Manifest): Manifest['typesVersions'] {
  const paths = entryPoints(manifest)
    .filter(({ subpath }) => subpath !== '.')
    .map(({ subpath, types }) => [subpath.slice('./'.length), [types.require]]);
  return paths.length > 0 ? { '*': Object.fromEntries(paths) } : undefined;
}

function manifestFile(folder: string, published: Manifest, fields = {}): [string, string] {
  const manifest = { ...readManifest(folder), ...fields, typesVersions: typesVersions(published) };
  return [join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`];
}

const packages = readPackages();
const derived = rootFields(packages);
writeOrCheck(
  new Map([
    manifestFile(ROOT, { ...readManifest(ROOT), ...derived }, derived),
    ...packages.map(({ folder, manifest }) => manifestFile(folder, manifest)),
  ]),
  'Run "pnpm run manifests" and "pnpm install", and commit the result.',
);
