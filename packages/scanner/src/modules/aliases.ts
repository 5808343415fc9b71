import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isInside } from '../codebase/paths';
import { memoize } from '../memoize';
import type { FileReader } from '../options';
import { filesByEnding } from './by-ending';
import {
  asRecord,
  dependencyNames,
  foldersUp,
  type Manifest,
  mapTargets,
  readManifest,
  stringsIn,
} from './manifests';

interface Aliases {
  baseUrl?: string;
  paths?: { folder: string; patterns: Manifest };
}

/** Read by hand, because a tsconfig that extends a package which is not installed must still serve. */
function readAliases(
  file: string,
  reader: FileReader,
  known = new Map<string, Aliases>(),
): Aliases {
  if (known.has(file)) return known.get(file)!;
  // A file that extends itself inherits nothing.
  known.set(file, {});
  const folder = dirname(file);
  const config = readManifest(file, reader);
  const inherited = stringsIn(config.extends)
    .filter((it) => it.startsWith('.'))
    .map((it) => resolve(folder, it.endsWith('.json') ? it : `${it}.json`))
    .map((it) => readAliases(it, reader, known));
  const { baseUrl, paths } = asRecord(config.compilerOptions);
  const aliases = Object.assign(
    {},
    ...inherited,
    typeof baseUrl === 'string' && { baseUrl: resolve(folder, baseUrl) },
    !!paths && { paths: { folder, patterns: asRecord(paths) } },
  ) as Aliases;
  known.set(file, aliases);
  return aliases;
}

function aliasesIn(folder: string, reader: FileReader): Aliases[] {
  let names: string[];
  try {
    names = readdirSync(folder).filter((name) => /^[jt]sconfig.*\.json$/.test(name));
  } catch {
    return [];
  }
  // The shortest name is the plain tsconfig.json, which has the first word.
  return names
    .sort((a, b) => a.length - b.length)
    .map((name) => readAliases(join(folder, name), reader));
}

/** How bundlers' configs, which we cannot run, nearly always lead an import into the package. */
const USUAL = { '@/*': 'src/*', '~/*': 'src/*', '@*': 'src/*', '*': ['src/*', '*'] };

/** The paths that an import such as `@/events` may mean in a folder, likeliest first. */
export interface AliasTargets {
  /** By a tsconfig.json, or by `imports` in package.json. */
  configured(folder: string, request: string): string[];
  /** By custom, or else by the end of a file's path, unless `name` is a package that the project depends on. */
  usual(folder: string, request: string, name: string): string[];
}

export function createAliases(files: string[], reader: FileReader): AliasTargets {
  const endingAs = filesByEnding(files);
  const configsIn = memoize((folder: string) => aliasesIn(folder, reader));
  const packageIn = memoize((root: string) => {
    const file = join(root, 'package.json');
    return existsSync(file) ? [{ root, manifest: readManifest(file, reader) }] : [];
  });
  const packagesAround = memoize((folder: string) => foldersUp(folder).flatMap(packageIn));
  const inPackage = (folder: string, patterns: Manifest, request: string): string[] =>
    mapTargets(patterns, request).map((it) => join(packagesAround(folder)[0]?.root ?? folder, it));

  return {
    configured(folder, request) {
      const targets = foldersUp(folder)
        .flatMap((it) => configsIn(it))
        .flatMap(({ baseUrl, paths }) => [
          ...mapTargets(paths?.patterns ?? {}, request).map((it) =>
            resolve(baseUrl ?? paths!.folder, it),
          ),
          ...(baseUrl ? [resolve(baseUrl, request)] : []),
        ]);
      const imports = asRecord(packagesAround(folder)[0]?.manifest.imports);
      return [...new Set(targets), ...inPackage(folder, imports, request)];
    },
    usual(folder, request, name) {
      const isInstalled = packagesAround(folder).some((it) =>
        dependencyNames(it.manifest).includes(name),
      );
      if (isInstalled) return [];
      const root = packagesAround(folder)[0]?.root ?? folder;
      const own = endingAs(request).filter((it) => isInside(root, it));
      return [...inPackage(folder, USUAL, request), ...own];
    },
  };
}
