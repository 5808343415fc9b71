import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');

/** A value in `exports`: a file, or conditions that lead to files. */
export type Target = string | { [condition: string]: Target };

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  packageManager?: string;
  files?: string[];
  bin?: Record<string, string>;
  exports?: Record<string, Target>;
  typesVersions?: Record<string, Record<string, string[]>>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional: boolean }>;
  publishConfig?: { directory?: string };
}

export interface Package {
  /** `core` for `@trackcue/core`: its folder, and its subpath in the root package. */
  id: string;
  folder: string;
  /** The folder that is packed. For Angular that is the build, which writes its own manifest. */
  published: string;
  manifest: Manifest;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

/** Every package, as it is published. */
export function readPackages(): Package[] {
  const parent = join(ROOT, 'packages');
  return readdirSync(parent)
    .filter((id) => existsSync(join(parent, id, 'package.json')))
    .filter((id) => !readManifest(join(parent, id)).private)
    .map((id) => {
      const folder = join(parent, id);
      const published = join(folder, readManifest(folder).publishConfig?.directory ?? '');
      if (!existsSync(join(published, 'package.json'))) {
        throw new Error(`packages/${id} is not built. Run "pnpm run build" first.`);
      }
      return { id, folder, published, manifest: readManifest(published) };
    });
}

export interface EntryPoint {
  /** As in `exports`: `.` or `./testing`. */
  subpath: string;
  /** What a user imports: `@trackcue/core/testing`. */
  specifier: string;
  /** The declaration file for each way of loading it, relative to the manifest. */
  types: { import: string; require: string };
}

/** The entry points that are code, and so have types. */
export function entryPoints({ name, exports = {} }: Manifest): EntryPoint[] {
  return Object.entries(exports).flatMap(([subpath, target]) => {
    const [esm, cjs] = [typesOf(target, 'import'), typesOf(target, 'require')];
    if (!esm || !cjs) return [];
    return { subpath, specifier: name + subpath.slice(1), types: { import: esm, require: cjs } };
  });
}

function typesOf(target: Target | undefined, condition: string): string | undefined {
  if (typeof target !== 'object') return undefined;
  return typeof target.types === 'string' ? target.types : typesOf(target[condition], condition);
}

/** What our packages share with each other. It is no part of the public API. */
export function isInternal({ subpath }: EntryPoint): boolean {
  return subpath.endsWith('/internal');
}
