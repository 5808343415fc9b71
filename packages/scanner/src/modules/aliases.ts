import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { memoize } from '../memoize';
import type { FileReader } from '../options';
import {
  asRecord,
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
function readAliases(file: string, reader: FileReader, seen: string[] = []): Aliases {
  if (seen.includes(file)) return {};
  const folder = dirname(file);
  const config = readManifest(file, reader);
  const inherited = stringsIn(config.extends)
    .filter((it) => it.startsWith('.'))
    .map((it) => resolve(folder, it.endsWith('.json') ? it : `${it}.json`))
    .map((it) => readAliases(it, reader, [...seen, file]));
  const { baseUrl, paths } = asRecord(config.compilerOptions);
  return Object.assign(
    {},
    ...inherited,
    typeof baseUrl === 'string' && { baseUrl: resolve(folder, baseUrl) },
    !!paths && { paths: { folder, patterns: asRecord(paths) } },
  ) as Aliases;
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

/** Gives the paths that an import such as `@/events` may mean in a folder, likeliest first. */
export function createAliases(reader: FileReader): (folder: string, request: string) => string[] {
  const configsIn = memoize((folder: string) => aliasesIn(folder, reader));
  const packageAt = memoize((folder: string) => {
    const root = foldersUp(folder).find((it) => existsSync(join(it, 'package.json'))) ?? folder;
    return { root, imports: asRecord(readManifest(join(root, 'package.json'), reader).imports) };
  });
  return (folder, request) => {
    const configured = foldersUp(folder)
      .flatMap((it) => configsIn(it))
      .flatMap(({ baseUrl, paths }) => [
        ...mapTargets(paths?.patterns ?? {}, request).map((it) =>
          resolve(baseUrl ?? paths!.folder, it),
        ),
        ...(baseUrl ? [resolve(baseUrl, request)] : []),
      ]);
    const { root, imports } = packageAt(folder);
    // The two aliases that bundlers' configs, which we cannot run, nearly always give to `src`.
    const patterns = { '@/*': 'src/*', '~/*': 'src/*', ...imports };
    return [...new Set(configured), ...mapTargets(patterns, request).map((it) => join(root, it))];
  };
}
