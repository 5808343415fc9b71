// Reads the built declarations: build them first.
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';

const FILE = join(import.meta.dirname, 'app.mts');
const APP = `
  import { amplitudeAdapter, type AmplitudeSdk } from '../dist/index.js';
  declare const older: Omit<AmplitudeSdk, 'getOptOut'>;
  amplitudeAdapter(older);
  amplitudeAdapter(async () => older);
  // @ts-expect-error not an SDK
  amplitudeAdapter({ capture() {} });
`;

it('takes an SDK from before getOptOut', () => {
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram([FILE], options, {
    ...host,
    getSourceFile: (name, language) =>
      join(name) === FILE
        ? ts.createSourceFile(name, APP, language)
        : host.getSourceFile(name, language),
  });
  const errors = program.getSemanticDiagnostics(program.getSourceFile(FILE));
  expect(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
  ).toEqual([]);
});
