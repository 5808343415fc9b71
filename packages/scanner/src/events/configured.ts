import type { Use } from '../flow/uses';
import type { ScanConfig } from '../options';
import { dottedPath, nameOf } from '../syntax/names';
import { findBinding } from '../syntax/scopes';
import { byPaths, type Reader } from './reading';

/** An entry of the config's `calls` or `elements`. */
export interface Configured {
  path: string;
  /** The last part of the path. */
  name: string;
  isElement: boolean;
  read: Reader;
}

export function configuredIn({ calls = [], elements = [] }: ScanConfig): Configured[] {
  const entry = (written: string, isElement: boolean, read: Reader): Configured => {
    const path = written.replace(/[?!]\./g, '.');
    return { path, name: path.split('.').at(-1)!, isElement, read };
  };
  return [
    ...calls.map(({ callee, name, data }) => entry(callee, false, byPaths(name, data))),
    ...elements.map(({ tag, name, data }) =>
      entry(tag, true, byPaths(`0.${name}`, data && `0.${data}`)),
    ),
  ];
}

/** A callee's path as it is written, and with an import's alias undone. */
function pathsOf({ callee }: Use): string[] {
  const path = dottedPath(callee);
  const [first = ''] = path.split('.');
  const declaration = findBinding(callee, first, 'value')?.parent;
  if (declaration?.type !== 'ImportSpecifier') return [path];
  return [path, nameOf(declaration.imported) + path.slice(first.length)];
}

/** The entry that names a use. Of several, the longest is the most exact. */
export function entryFor(entries: Configured[], use: Use): Configured | undefined {
  if (!entries.length) return undefined;
  const paths = pathsOf(use);
  return entries
    .filter((it) => it.isElement === (use.site.type === 'JSXOpeningElement'))
    .filter((it) => paths.some((path) => `.${path}`.endsWith(`.${it.path}`)))
    .sort((a, b) => b.path.length - a.path.length)[0];
}
