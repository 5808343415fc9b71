import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import picomatch from 'picomatch';
import type { FileReader } from '../options';
import {
  asRecord,
  dependencyNames,
  foldersUp,
  type Manifest,
  mapTargets,
  readManifest,
  stringsIn,
} from './manifests';

export interface Package {
  folder: string;
  manifest: Manifest;
}

const MAX_DEPTH = 5;

function foldersMatching(root: string, pattern: string, reader: FileReader): string[] {
  const { base, glob } = picomatch.scan(pattern);
  const start = join(root, base);
  if (!glob || !existsSync(start)) return [start];
  const below = (folder: string, depth: number): string[] =>
    reader
      .readFolder(folder)
      .filter((it) => it.isDirectory() && !/^(\.|node_modules$)/.test(it.name))
      .map((it) => join(folder, it.name))
      .flatMap((it) => [it, ...(depth > 1 ? below(it, depth - 1) : [])]);
  return below(start, glob.includes('**') ? MAX_DEPTH : glob.split('/').length);
}

/** The package.json files of the npm, Yarn or pnpm workspace that a folder lies in. */
export function workspaceManifests(folder: string, reader: FileReader): string[] {
  for (const root of foldersUp(folder)) {
    const patterns = stringsIn([
      readManifest(join(root, 'package.json'), reader).workspaces,
      readManifest(join(root, 'pnpm-workspace.yaml'), reader).packages,
    ]).filter((it) => !it.startsWith('!'));
    if (!patterns.length) continue;
    return patterns
      .flatMap((it) => foldersMatching(root, it, reader))
      .map((it) => join(it, 'package.json'));
  }
  return [];
}

export function packagesByName(
  manifestFiles: Iterable<string>,
  reader: FileReader,
): Map<string, Package> {
  const packages = new Map<string, Package>();
  for (const file of new Set(manifestFiles)) {
    const manifest = readManifest(file, reader);
    if (typeof manifest.name !== 'string' || packages.has(manifest.name)) continue;
    packages.set(manifest.name, { folder: dirname(file), manifest });
  }
  return packages;
}

/** The workspace's packages that the one in `folder` depends on, directly or not. */
export function dependenciesOf(
  folder: string,
  packages: Map<string, Package>,
  reader: FileReader,
): Package[] {
  const found = new Set<Package>();
  const visit = (manifest: Manifest): void => {
    for (const name of dependencyNames(manifest)) {
      const dependency = packages.get(name);
      if (!dependency || found.has(dependency)) continue;
      found.add(dependency);
      visit(dependency.manifest);
    }
  };
  visit(readManifest(join(folder, 'package.json'), reader));
  return [...found];
}

/** The files that an import of a package may mean. Sources come first: it may not be built. */
export function entriesOf({ folder, manifest }: Package, subpath: string): string[] {
  const { exports, source, module, main, types } = manifest;
  const hasSubpaths = Object.keys(asRecord(exports)).some((key) => key.startsWith('.'));
  const targets = [
    ...mapTargets(hasSubpaths ? asRecord(exports) : { '.': exports }, `.${subpath}`),
    ...(subpath ? [`.${subpath}`] : stringsIn([source, module, main, types])),
  ];
  const sources = targets.map((it) =>
    it
      .replace(/^(\.\/)?(dist|lib|build|out)(\/(esm?|cjs|types|src))?\//, 'src/')
      .replace(/(\.d)?\.[cm]?[jt]s$/, ''),
  );
  return [...sources, `src${subpath}`, ...targets, `.${subpath}`].map((it) => join(folder, it));
}
