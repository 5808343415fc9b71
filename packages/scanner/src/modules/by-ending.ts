import { basename } from 'node:path';
import { groupBy } from '../groups';
import { once } from '../memoize';

/** A path as an import would write it, in lower case, since `Utils/x` often means `utils/x`. */
const asImport = (path: string): string =>
  path
    .replaceAll('\\', '/')
    .replace(/(\/index)?\.[cm]?[jt]sx?$/, '')
    .toLowerCase();

/** Finds the files whose paths end as an import does, shortest first. Any alias may stand before that. */
export function filesByEnding(files: string[]): (request: string) => string[] {
  const byName = once(() => groupBy(files, (it) => basename(asImport(it))));
  return (request) => {
    // One plain word is more likely one of Node's modules, such as `events`.
    if (/^\w+$/.test(request)) return [];
    const ending = asImport(request).replace(/^[@~#$]*\/?/, '/');
    const namesakes = byName().get(basename(ending)) ?? [];
    // An alias that is no folder's name is left out, if enough remains to tell one file.
    const rest = ending.replace(/^\/[^/]+(?=\/.+\/)/, '');
    return [ending, rest].flatMap((end) =>
      namesakes.filter((it) => asImport(it).endsWith(end)).sort((a, b) => a.length - b.length),
    );
  };
}
