// Keeps the derived fields of each package.json in step with the packages' `exports` and dependencies,
// and the tarballs that the manual names with their version.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeOrCheck } from '../generated-files.ts';
import { entryPoints, type Manifest, readManifest, readPackages, ROOT } from './packages.ts';
import { rootFields } from './root-manifest.ts';

const TARBALL_VERSION = /(?<=\btrackcue(?:-\w+)?-)\d+\.\d+\.\d+(?=\.tgz)/g;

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

function pageFile(page: string, version: string): [string, string] {
  const file = join(ROOT, page);
  return [file, readFileSync(file, 'utf8').replace(TARBALL_VERSION, version)];
}

const packages = readPackages();
const derived = rootFields(packages);
writeOrCheck(
  new Map([
    manifestFile(ROOT, { ...readManifest(ROOT), ...derived }, derived),
    ...packages.map(({ folder, manifest }) => manifestFile(folder, manifest)),
    ...['README.md', 'docs/installing.md'].map((page) => pageFile(page, derived.version!)),
  ]),
  'Run "pnpm run manifests" and "pnpm install", and commit the result.',
);
