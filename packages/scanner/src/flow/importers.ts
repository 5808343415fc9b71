import { basename, dirname } from 'node:path';
import { nameOf } from '../syntax/names';
import type { Node } from '../syntax/nodes';
import type { Source } from '../syntax/source';

/** The words, one of which is likely to be in an import of this file. */
function cluesTo(file: string): string[] {
  const name = basename(file).replace(/\.\w+$/, '');
  if (name !== 'index') return [name];
  const folder = dirname(file);
  return [basename(basename(folder) === 'src' ? dirname(folder) : folder)];
}

/** The code that receives a module's default export, under whatever name. */
export function defaultImporters({ codebase, file }: Source): Node[] {
  const { index } = codebase;
  const neighbours = basename(file).startsWith('index.')
    ? [...index.texts.keys()].filter((it) => it.startsWith(dirname(file)))
    : [];
  const files = new Set([...cluesTo(file).flatMap((it) => index.containing(it)), ...neighbours]);
  return [...files].flatMap((importer) => {
    const meansIt = (request: string | undefined): boolean =>
      !!request && codebase.resolve(importer, request) === file;
    const requests = codebase
      .textOf(importer)
      .matchAll(/(?:from|require\(|import\()\s*['"]([^'"\n]+)/g);
    if (importer.endsWith('.html') || ![...requests].some(([, it]) => meansIt(it))) return [];
    const { root, words } = codebase.script(importer);
    const required = (words.get('require') ?? [])
      .map((it) => it.parent!)
      .filter((it) => it.type === 'CallExpression' && meansIt(nameOf(it.arguments[0])));
    const imported = root.body.flatMap((it): Node[] => {
      if (it.type !== 'ImportDeclaration' || !meansIt(it.source.value)) return [];
      return it.specifiers
        .filter((one) => one.type === 'ImportDefaultSpecifier')
        .map((one) => one.local);
    });
    // `{ default as Name }`, `module.default`, and `const Name = lazy(() => import('./name'))`.
    const others = [...(words.get('default') ?? []), ...(words.get('lazy') ?? [])];
    return [...required, ...imported, ...others];
  });
}
