import type { Project } from './project.ts';

/** The names of all that npm has installed, at any depth. */
export function installedPackages(project: Project): string[] {
  const { packages } = JSON.parse(project.read('node_modules/.package-lock.json'));
  return Object.keys(packages).map((path) => path.replace(/.*node_modules\//, ''));
}
