import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { entryPoints } from '../../../scripts/packaging/packages.ts';
import { Project } from '../support/project.ts';
import { manifests, tarballs } from '../support/sources.ts';

const project = new Project('node', 'oldest');
const all = manifests.flatMap(entryPoints);
const withCommonJs = all.filter(({ types }) => types.import !== types.require);

test('every tarball installs on Node 20.19, with engines enforced', async () => {
  expect(await project.run('node --version')).toMatch(/^v20\.19\./);
  await project.run(
    `npm install --engine-strict ${tarballs(...manifests.map(({ name }) => name))}`,
  );
  await project.run('npm ls --all');
});

test('every entry point loads, and has the same exports in ESM and CommonJS', async () => {
  const specifiers = withCommonJs.map(({ specifier }) => specifier);
  const loaded = JSON.parse(await project.run(`node load.mjs ${specifiers.join(' ')}`));
  for (const specifier of specifiers) {
    expect(loaded[specifier].imported, specifier).not.toEqual([]);
    expect(loaded[specifier].required, specifier).toEqual(loaded[specifier].imported);
  }
});

for (const [module, resolution, file, entries] of [
  ['esnext', 'bundler', 'bundler.ts', all],
  ['node16', 'node16', 'node16.mts', all],
  ['node16', 'node16', 'node16.cts', withCommonJs],
  ['commonjs', 'node10', 'node10.ts', all],
] as const) {
  test(`the declarations compile without skipLibCheck: ${file}`, async () => {
    const options = `--module ${module} --moduleResolution ${resolution} --esModuleInterop --skipDefaultLibCheck`;
    // An app uses the one form or the other.
    for (const form of ['@trackcue/', 'trackcue/']) {
      const lines = entries
        .filter(({ specifier }) => specifier.startsWith(form))
        .map(({ specifier }, n) => `export * as entry${n} from '${specifier}';`);
      writeFileSync(project.path(file), lines.join('\n'));
      expect(await project.run(`tsc --noEmit --strict --target es2022 ${options} ${file}`)).toBe(
        '',
      );
    }
  });
}

test("the Lexicon's schema is exported", async () => {
  for (const core of ['@trackcue/core', 'trackcue/core']) {
    const schema = `require('${core}/lexicon.schema.json')`;
    expect(await project.run(`node -p "'events' in ${schema}.properties"`)).toBe('true\n');
  }
});

test('the command runs from its own package', async () => {
  const version = await project.run('node node_modules/@trackcue/cli/bin/trackcue.js --version');
  expect(version.trim()).toBe(manifests[0]?.version);
});
