import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../packaging/packages.ts';
import type { Example } from './examples.ts';

const CANNOT_FIND_MODULE = 2307;
const CANNOT_FIND_SIDE_EFFECT = 2882;

/** An example may import whatever any package or app has installed. */
const WORKSPACES = ['packages', 'apps'].flatMap((parent) =>
  readdirSync(join(ROOT, parent)).map((name) => join(ROOT, parent, name)),
);

// The repository's own settings, by which our packages resolve to their source.
const options: ts.CompilerOptions = {
  ...ts.parseJsonConfigFileContent(
    { extends: './tsconfig.json', files: [], include: [] },
    ts.sys,
    ROOT,
  ).options,
  moduleDetection: ts.ModuleDetectionKind.Force,
  experimentalDecorators: true,
  // As in a new app.
  noUncheckedIndexedAccess: false,
  types: ['node', 'jest'],
  typeRoots: [ROOT, ...WORKSPACES].map((folder) => join(folder, 'node_modules/@types')),
};

const disk = ts.createCompilerHost(options);
const parsed = new Map<string, ts.SourceFile | undefined>();
const resolutions = ts.createModuleResolutionCache(ROOT, disk.getCanonicalFileName, options);

function hostWith(examples: Example[]): ts.CompilerHost {
  const codeOf = (name: string): string | undefined =>
    examples.find(({ file }) => file === join(name))?.code;
  const host: ts.CompilerHost = {
    ...disk,
    fileExists: (name) => codeOf(name) !== undefined || disk.fileExists(name),
    directoryExists: (name) => name.includes('.md.examples') || ts.sys.directoryExists(name),
    getSourceFile(name, language) {
      const code = codeOf(name);
      if (code !== undefined) return ts.createSourceFile(name, code, language);
      if (!parsed.has(name)) parsed.set(name, disk.getSourceFile(name, language));
      return parsed.get(name);
    },
    resolveModuleNameLiterals: (literals, file) =>
      literals.map(({ text }) => {
        const isPackage = codeOf(file) !== undefined && !text.startsWith('.');
        const specifier = isPackage ? text.replace(/^trackcue\//, '@trackcue/') : text;
        for (const folder of isPackage ? WORKSPACES : [dirname(file)]) {
          const from = join(folder, 'index.ts');
          const found = ts.resolveModuleName(specifier, from, options, host, resolutions);
          if (found.resolvedModule?.extension.endsWith('js') === false) return found;
        }
        return { resolvedModule: undefined };
      }),
  };
  return host;
}

/** A relative import that the page does not show is a file of the reader's own. */
function isReadersFile({ code, file, start = 0 }: ts.Diagnostic): boolean {
  return (
    [CANNOT_FIND_MODULE, CANNOT_FIND_SIDE_EFFECT].includes(code) && file?.text[start + 1] === '.'
  );
}

/** Compiles one page's examples together, so that the events it declares hold on that page alone. */
export function compile(examples: Example[]): Map<Example, ts.Diagnostic[]> {
  const files = [
    join(import.meta.dirname, 'readers-app.d.ts'),
    ...examples.map(({ file }) => file),
  ];
  const program = ts.createProgram(files, options, hostWith(examples));
  return new Map(
    examples.map((example) => {
      const source = program.getSourceFile(example.file)!;
      const found = [
        ...program.getSyntacticDiagnostics(source),
        ...program.getSemanticDiagnostics(source),
      ];
      return [example, found.filter((diagnostic) => !isReadersFile(diagnostic))];
    }),
  );
}
