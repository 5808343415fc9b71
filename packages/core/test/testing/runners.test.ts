// Uses the built packages, copied into a project outside the workspace: build them first.
import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';
import { describe, expect, it, onTestFinished } from 'vitest';

const PACKAGES = resolve(import.meta.dirname, '../../..');

const folderOf = (name: string, from: string) =>
  dirname(createRequire(join(from, 'package.json')).resolve(`${name}/package.json`));

const installed = (name: string) => folderOf(name, join(PACKAGES, 'core'));

const THIRD_PARTY: Record<string, () => string> = {
  'mixpanel-browser': () => folderOf('mixpanel-browser', join(PACKAGES, 'mixpanel')),
  expect: () => folderOf('expect', folderOf('@jest/expect', installed('@jest/globals'))),
  // It does not export its package.json.
  jasmine: () => join(PACKAGES, 'core/node_modules/jasmine'),
};

function createProject(...dependencies: string[]) {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'trackcue-runner-')));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  fs.cpSync(join(import.meta.dirname, 'fixtures/project'), root, { recursive: true });
  for (const file of ['core/package.json', 'core/dist', 'mixpanel/package.json', 'mixpanel/dist']) {
    fs.cpSync(join(PACKAGES, file), join(root, 'node_modules/@trackcue', file), {
      recursive: true,
    });
  }
  for (const name of dependencies) {
    const link = join(root, 'node_modules', name);
    fs.mkdirSync(dirname(link), { recursive: true });
    fs.symlinkSync(THIRD_PARTY[name]?.() ?? installed(name), link, 'junction');
  }
  return root;
}

async function run(root: string, script: string, ...args: string[]) {
  const command = [join(root, 'node_modules', script), ...args];
  await promisify(execFile)(process.execPath, [...command, '--outputFile=report.json'], {
    cwd: root,
  });
  return JSON.parse(fs.readFileSync(join(root, 'report.json'), 'utf8'));
}

function typeErrors(root: string, file: string, text: string) {
  fs.writeFileSync(join(root, file), text);
  const program = ts.createProgram([join(root, file)], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
    typeRoots: [join(root, 'node_modules/@types')],
    types: [],
  });
  // Our declarations are checked too; the runners' are their own affair.
  return program
    .getSourceFiles()
    .filter(({ fileName }) => resolve(fileName).startsWith(root))
    .flatMap((source) => program.getSemanticDiagnostics(source))
    .map(({ file, start = 0, messageText }) => {
      const line = file?.text.slice(start).split('\n')[0];
      return `${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
}

describe('the built packages', () => {
  const allPass = { numPassedTests: 3, numFailedTests: 0 };

  it('run in a CommonJS Jest project with no configuration', async () => {
    const root = createProject('jest', 'mixpanel-browser');
    expect(await run(root, 'jest/bin/jest.js', '--json', '--no-cache')).toMatchObject(allPass);
  });

  it('run in Vitest without globals', async () => {
    const root = createProject('vitest', 'mixpanel-browser');
    expect(await run(root, 'vitest/vitest.mjs', 'run', '--reporter=json')).toMatchObject(allPass);
  });

  it('run in Jasmine', async () => {
    const root = createProject('jasmine');
    const command = ['node_modules/jasmine/bin/jasmine.js', 'jasmine.check.mjs'];
    const { stdout } = await promisify(execFile)(process.execPath, command, { cwd: root });
    expect(stdout).toContain('3 specs, 0 failures');
  });

  it.each([
    ["Jest's globals", 'test.cts', '/// <reference types="jest" />', ['@types/jest']],
    [
      '@jest/globals',
      'test.cts',
      "import { expect } from '@jest/globals';",
      ['@jest/globals', 'expect'],
    ],
    ['Vitest', 'test.mts', "import { expect } from 'vitest';", ['vitest']],
  ])('type the matchers for %s', (_, file, header, dependencies) => {
    const root = createProject(...dependencies);
    const usage = fs.readFileSync(join(root, 'usage.ts'), 'utf8');
    expect(typeErrors(root, file, `${header}\n${usage}`)).toEqual([]);
  });

  it('type the matchers for Jasmine', () => {
    const root = createProject('@types/jasmine');
    const usage = fs
      .readFileSync(join(root, 'usage.ts'), 'utf8')
      .replace('expect.extend(matchers)', 'expect.addMatchers(matchers)')
      .replaceAll('expect.', 'jasmine.')
      .replaceAll(/\bmatchers\b/g, 'jasmineMatchers');
    expect(typeErrors(root, 'test.mts', `/// <reference types="jasmine" />\n${usage}`)).toEqual([]);
  });

  it('type-check where no runner is installed', () => {
    const text =
      "export * from '@trackcue/core/testing'; export * from '@trackcue/mixpanel/testing';";
    expect(typeErrors(createProject(), 'test.mts', text)).toEqual([]);
  });
});
