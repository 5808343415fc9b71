import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { isRecord } from '@trackcue/core/internal';
import type { FileReader } from '../options';

export type Manifest = Record<string, unknown>;

/** A package.json or the like. It only helps to find files, so a broken one counts as empty. */
export function readManifest(file: string, reader: FileReader): Manifest {
  try {
    return existsSync(file) ? asRecord(reader.readData(file)) : {};
  } catch {
    return {};
  }
}

export function asRecord(value: unknown): Manifest {
  return isRecord(value) ? value : {};
}

export function dependencyNames(manifest: Manifest): string[] {
  const { dependencies, devDependencies, peerDependencies } = manifest;
  return [dependencies, devDependencies, peerDependencies].flatMap((it) =>
    Object.keys(asRecord(it)),
  );
}

export const isRelative = (request: string): boolean => /^\.\.?(\/|$)/.test(request);

/** `@scope/name/sub/path` as `@scope/name` and `/sub/path`. */
export function splitRequest(request: string): [name: string, subpath: string] {
  const [, name = '', subpath = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)/.exec(request) ?? [];
  return [name, subpath];
}

/** Every string in a value, however deep. */
export function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value ? Object.values(value).flatMap(stringsIn) : [];
}

/** A folder and those above it, nearest first. */
export function foldersUp(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUp(parent)];
}

/** The targets that a map of patterns, such as `paths` or `exports`, gives; best match first. */
export function mapTargets(patterns: Manifest, request: string): string[] {
  const fixedLength = (pattern: string): number => (pattern + '*').indexOf('*');
  return Object.keys(patterns)
    .sort((a, b) => fixedLength(b) - fixedLength(a))
    .flatMap((pattern) => {
      const [head = '', tail] = pattern.split('*');
      if (tail === undefined) return pattern === request ? stringsIn(patterns[pattern]) : [];
      if (!request.startsWith(head) || !request.endsWith(tail)) return [];
      const middle = request.slice(head.length, request.length - tail.length);
      return stringsIn(patterns[pattern]).map((target) => target.replaceAll('*', () => middle));
    });
}
