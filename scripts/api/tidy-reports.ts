import { keepWording } from './keep-wording.ts';

const CORE = '@trackcue/core';
const IMPORT_OR_REMARK =
  /^(?:import | *\/\/ (?:@public(?! @deprecated)|\(undocumented|\(No @package)).*\n/gm;

/** Cuts API Extractor's reports down to their declarations, so that a change shows once. */
export function tidyReports(
  reports: Map<string, string>,
  committed: (name: string) => string,
): Map<string, string> {
  const all = [...reports].map(([name, report]) => [name, declarationsIn(report)] as const);
  const exported = new Set(all.flatMap(([, declarations]) => declarations));
  const inCore = new Set(declarationsIn(reports.get(CORE)!));
  const standsElsewhere = (name: string, declaration: string): boolean =>
    exported.has(`export ${declaration}`) ||
    (name !== CORE && inCore.has(declaration) && !declaration.startsWith('export'));
  return new Map(
    all.map(([name, declarations]) => {
      const before = declarationsIn(committed(name));
      const asCommitted = keepWording(before, [...inCore, ...declarations]);
      const own = declarations.flatMap(
        (it) => asCommitted(it) ?? (standsElsewhere(name, it) ? [] : it),
      );
      // A type that has moved to the core, and is now imported, keeps its place too.
      for (const [text] of [...inCore].map((it) => asCommitted(it) ?? [])) {
        if (text?.startsWith('type') && !own.includes(text))
          own.splice(own.indexOf(before[before.indexOf(text) - 1]!) + 1, 0, text);
      }
      return [name, ['```ts', own.join('\n\n'), '```'].join('\n')];
    }),
  );
}

function declarationsIn(report: string): string[] {
  return (
    report
      .slice(report.indexOf('```ts') + '```ts'.length, report.lastIndexOf('```'))
      .replace(IMPORT_OR_REMARK, '')
      // It renames a type that has the name of a global, such as Plugin.
      .replace(/^(\w+ (\w+)_2\b.*)\nexport \{ \2_2 as \2 \}$/gm, 'export $1')
      .replace(/\b([A-Z][a-z]\w*)_2\b/g, '$1')
      // A component is used alike, whether it is declared as a function or made by one.
      .replace(/^export const ([A-Z][a-z]\w*): (<.*>\(.*\)) => /gm, 'export function $1$2: ')
      .trim()
      .split(/\n{2,}/)
  );
}
