import { resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import ts from 'typescript';

test('the real SDKs’ types fit the adapters', () => {
  const root = resolve(import.meta.dirname, '../../../..');
  const { config } = ts.readConfigFile(resolve(root, 'tsconfig.json'), ts.sys.readFile);
  const files = ['apps/e2e/pages/vendors/sdk-types.ts'];
  const { options, fileNames } = ts.parseJsonConfigFileContent(
    { ...config, files, include: [] },
    ts.sys,
    root,
  );
  const program = ts.createProgram(fileNames, options);
  const problems = ts.getPreEmitDiagnostics(program, program.getSourceFile(fileNames[0]!));
  expect(ts.formatDiagnostics(problems, ts.createCompilerHost(options))).toBe('');
});
