import { existsSync, statSync } from 'node:fs';
import { dirname, extname, isAbsolute, join, resolve } from 'node:path';
import { ResolverFactory } from 'oxc-resolver';
import type { FileReader } from '../options';
import { createAliases } from './aliases';
import { isInstalledFile } from './installed';
import { isRelative, splitRequest } from './manifests';
import { entriesOf, type Package } from './workspaces';

/** The file that an import means, if it is one of the project's own. */
export type Resolver = (importer: string, request: string) => string | undefined;

const KIT_PACKAGE = /^(@trackcue\/|trackcue(\/|$)|ng-track-event-directive$)/;

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs', '.json', '.d.ts'];
/** React Native picks one of these for each platform. Each has the same exports. */
const PLATFORM_EXTENSIONS = ['.web', '.native', '.ios'].flatMap((platform) =>
  ['.ts', '.tsx', '.js'].map((it) => platform + it),
);
const SOURCE_EXTENSIONS: Record<string, string[]> = {
  '.js': ['.ts', '.tsx', '.js', '.jsx'],
  '.jsx': ['.tsx', '.jsx'],
  '.mjs': ['.mts', '.mjs'],
  '.cjs': ['.cts', '.cjs'],
};

/** The file at a path, by its name alone. The library finds none beneath a broken package.json. */
function fileAt(path: string): string | undefined {
  const extension = extname(path);
  const stem = path.slice(0, path.length - extension.length);
  return [
    ...(SOURCE_EXTENSIONS[extension] ?? [extension]).map((it) => stem + it),
    ...[path, join(path, 'index')].flatMap((base) => EXTENSIONS.map((it) => base + it)),
  ].find((it) => existsSync(it) && statSync(it).isFile());
}

export function isKitPackage(request: string): boolean {
  return KIT_PACKAGE.test(request);
}

export function createResolver(
  sources: string[],
  packages: Map<string, Package>,
  reader: FileReader,
): Resolver {
  const aliases = createAliases(sources, reader);
  const files = new ResolverFactory({
    extensions: [...EXTENSIONS, ...PLATFORM_EXTENSIONS],
    extensionAlias: SOURCE_EXTENSIONS,
    symlinks: false,
  });

  function candidates(folder: string, request: string): string[] {
    if (isRelative(request)) return [request];
    if (isAbsolute(request)) return [...aliases.configured(folder, request), request];
    const [name, subpath] = splitRequest(request);
    const local = packages.get(name);
    return [
      ...aliases.configured(folder, request),
      ...(local ? entriesOf(local, subpath) : aliases.usual(folder, request, name)),
    ];
  }

  return (importer, request) => {
    // The kit is known by its name, even where its source is at hand.
    if (isKitPackage(request)) return undefined;
    const folder = dirname(importer);
    for (const candidate of candidates(folder, request)) {
      const found = files.sync(folder, candidate);
      const isBlocked = found.error?.startsWith('JSONError');
      const path = isBlocked ? fileAt(resolve(folder, candidate)) : found.path;
      if (
        path &&
        path !== importer &&
        /\.([cm]?[jt]s|[jt]sx|json)$/.test(path) &&
        !isInstalledFile(path)
      )
        return path;
    }
    return undefined;
  };
}
