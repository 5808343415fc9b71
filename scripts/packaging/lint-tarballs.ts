// Holds each tarball to publint, to Are The Types Wrong, and to having a licence and a README.
import { readFileSync } from 'node:fs';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { entryPoints, type Manifest, readManifest, readPackages, ROOT } from './packages.ts';
import { tarballOf } from './tarballs.ts';

type Tarball = Uint8Array<ArrayBuffer>;

async function manifestProblems(tarball: Tarball): Promise<string[]> {
  const { messages, pkg } = await publint({ pack: { tarball: tarball.buffer } });
  return messages.map((message) => formatMessage(message, pkg) ?? message.code);
}

async function typeProblems(tarball: Tarball, manifest: Manifest): Promise<string[]> {
  const entries = entryPoints(manifest);
  if (entries.length === 0) return [];
  const result = await checkPackage(createPackageFromTarballData(tarball), {
    entrypoints: entries.map(({ subpath }) => subpath),
  });
  if (!result.types) return ['It has no types.'];
  // The Angular Package Format has no CommonJS build.
  const esmOnly = entries.filter(({ types }) => types.import === types.require);
  return result.problems
    .filter(
      (problem) =>
        problem.kind !== 'CJSResolvesToESM' ||
        !esmOnly.some(({ subpath }) => subpath === problem.entrypoint),
    )
    .map((problem) => JSON.stringify(problem));
}

function missingFiles(tarball: Tarball, { name }: Manifest): string[] {
  const contents = createPackageFromTarballData(tarball);
  return ['LICENSE', 'README.md']
    .filter((file) => !contents.fileExists(`/node_modules/${name}/${file}`))
    .map((file) => `It has no ${file}.`);
}

for (const manifest of [...readPackages().map((pkg) => pkg.manifest), readManifest(ROOT)]) {
  const tarball = new Uint8Array(readFileSync(tarballOf(manifest)));
  const problems = [
    ...missingFiles(tarball, manifest),
    ...(await manifestProblems(tarball)),
    ...(await typeProblems(tarball, manifest)),
  ];
  console.log([`${manifest.name}: ${problems.length || 'no'} problems`, ...problems].join('\n  '));
  if (problems.length > 0) process.exitCode = 1;
}
