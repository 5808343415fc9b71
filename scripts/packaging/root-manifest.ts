import { posix } from 'node:path';
import type { Manifest, Package, Target } from './packages.ts';

/** Where the root package keeps a file of one of the packages. */
export function gatheredPath({ id }: Package, file: string): string {
  return `./${posix.join('dist', id, file)}`;
}

/** The fields of the root's package.json that follow from the packages'. */
export function rootFields(packages: Package[]): Partial<Manifest> {
  const peerDependencies = outsideRanges(packages, 'peerDependencies');
  return {
    version: sharedVersion(packages),
    bin: Object.fromEntries(packages.flatMap(commandsOf)),
    exports: {
      ...Object.fromEntries(packages.flatMap(exportsOf)),
      './package.json': './package.json',
    },
    dependencies: outsideRanges(packages, 'dependencies'),
    peerDependencies,
    // All optional, or a React app would be given Angular.
    peerDependenciesMeta: mapValues(peerDependencies, () => ({ optional: true })),
  };
}

function sharedVersion(packages: Package[]): string {
  const [version, ...others] = new Set(packages.map(({ manifest }) => manifest.version));
  if (version && others.length === 0) return version;
  throw new Error(`The packages must share one version, not ${[version, ...others].join(', ')}.`);
}

function commandsOf(pkg: Package): [string, string][] {
  return Object.entries(mapValues(pkg.manifest.bin ?? {}, (file) => gatheredPath(pkg, file)));
}

function exportsOf(pkg: Package): [string, Target][] {
  const move = (target: Target): Target =>
    typeof target === 'string' ? gatheredPath(pkg, target) : mapValues(target, move);
  return Object.entries(pkg.manifest.exports ?? {})
    .filter(([subpath]) => subpath !== './package.json')
    .map(([subpath, target]) => [`./${posix.join(pkg.id, subpath)}`, move(target)]);
}

/** What the packages need, other than each other. */
function outsideRanges(
  packages: Package[],
  field: 'dependencies' | 'peerDependencies',
): Record<string, string> {
  const ranges = new Map<string, string>();
  for (const { manifest } of packages) {
    for (const [name, range] of Object.entries(manifest[field] ?? {})) {
      if (name.startsWith('@trackcue/')) continue;
      const other = ranges.get(name) ?? range;
      if (other !== range) {
        throw new Error(
          `${manifest.name} asks for ${name} ${range}, another package for ${other}.`,
        );
      }
      ranges.set(name, range);
    }
  }
  return Object.fromEntries([...ranges].sort(([a], [b]) => (a < b ? -1 : 1)));
}

function mapValues<A, B>(record: Record<string, A>, change: (value: A) => B): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}
