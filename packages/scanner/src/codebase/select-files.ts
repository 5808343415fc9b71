import { existsSync, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { memoize } from '../memoize';
import { isKitPackage } from '../modules/resolver';
import {
  dependenciesOf,
  type Package,
  packagesByName,
  workspaceManifests,
} from '../modules/workspaces';
import type { ScanOptions } from '../options';
import { isInside, portablePath } from './paths';
import { SOURCE_FILE, walkFolder } from './walk-folder';

export interface Selection {
  /** The files whose events are reported. */
  wanted: Set<string>;
  /** Those, and the rest of the project, where their wrappers may be. */
  searched: string[];
  packages: Map<string, Package>;
  /** The package.json files of the project, and of its packages that hold wanted files. */
  manifests: string[];
  /** The wanted files are all that the project includes. */
  isWhole: boolean;
}

/** The paths that were asked for do not exist, or hold no source file. */
export class SelectionError extends Error {
  constructor(
    readonly reason: 'missing' | 'empty',
    readonly paths: string[],
  ) {
    super(`${reason}: ${paths.join(', ')}`);
  }
}

const isManifest = (file: string): boolean => file.endsWith(`${sep}package.json`);

/** Matches the files that paths or globs name, and all that lies under the folders they name. */
export function matcher(root: string, patterns: string[]): (path: string) => boolean {
  if (!patterns.length) return () => false;
  const paths = patterns.map((it) => portablePath(root, resolve(root, it)));
  const matches = picomatch(
    paths.flatMap((it) => (it ? [it, `${it}/**`] : '**')),
    { dot: true },
  );
  return (path) => matches(portablePath(root, path));
}

export function selectFiles(options: ScanOptions): Selection {
  const { root, config, paths, reader } = options;
  const isExcluded = matcher(root, config.exclude ?? []);
  const named = paths.map((it) => resolve(it));
  // The working directory need not be a project, as in `trackcue scan ../app`.
  const isProject = options.isProject && named.every((it) => isInside(root, it));
  const all = isProject ? walkFolder(root, options, isExcluded) : [];
  const filesAt = memoize((path: string): string[] => {
    if (!existsSync(path)) throw new SelectionError('missing', [path]);
    if (isExcluded(path)) return [];
    if (!statSync(path).isDirectory()) return [path];
    const known = all.filter((it) => it.startsWith(path + sep));
    return known.length ? known : walkFolder(path, options, isExcluded);
  });
  const included = (pattern: string): string[] => {
    if (existsSync(resolve(root, pattern))) return filesAt(resolve(root, pattern));
    return filesAt(resolve(root, picomatch.scan(pattern).base)).filter(matcher(root, [pattern]));
  };

  const include = config.include ?? ['.'];
  const chosen = named.length ? named.flatMap(filesAt) : include.flatMap(included);
  const wanted = new Set(chosen.filter((it) => SOURCE_FILE.test(it)));
  if (!wanted.size) {
    throw new SelectionError(
      'empty',
      named.length ? named : include.map((it) => resolve(root, it)),
    );
  }

  const home = isProject ? root : (named[0] ?? root);
  const found = [...chosen, ...all];
  const manifests = found.filter(isManifest);
  const packages = packagesByName([...workspaceManifests(home, reader), ...manifests], reader);
  // The kit is known by its name, so its source has nothing to add.
  const others = new Map([...packages].filter(([name]) => !isKitPackage(name)));
  const borrowed = dependenciesOf(home, others, reader)
    .filter(({ folder }) => !isInside(home, folder))
    .flatMap(({ folder }) => filesAt(folder));
  const searched = [...new Set([...found, ...borrowed])].filter((it) => SOURCE_FILE.test(it));
  const isLeftOut = (file: string): boolean => SOURCE_FILE.test(file) && !wanted.has(file);
  const usual = config.include ?? [existsSync(join(root, 'src')) ? 'src' : '.'];
  const isWhole =
    !named.length ||
    (isProject
      ? !usual.flatMap(included).some(isLeftOut)
      : named.every((it) => !SOURCE_FILE.test(it)));
  const own = [join(root, 'package.json'), ...chosen.filter(isManifest)];
  return { wanted, searched: searched.sort(), packages, manifests: [...new Set(own)], isWhole };
}
