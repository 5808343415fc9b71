import { isAbsolute, relative, sep } from 'node:path';

/** A path from a folder, with forward slashes on every system. */
export function portablePath(folder: string, file: string): string {
  const path = file.startsWith(folder + sep)
    ? file.slice(folder.length + 1)
    : relative(folder, file);
  return path.replaceAll(sep, '/');
}

export function isInside(folder: string, file: string): boolean {
  const path = portablePath(folder, file);
  return !/^\.\.(\/|$)/.test(path) && !isAbsolute(path);
}
