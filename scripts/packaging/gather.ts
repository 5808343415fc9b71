// Fills dist/, which is the root package: a copy of each built package, importing its siblings as
// `trackcue/…`. By name and not by path, so that `require` still finds the CommonJS builds.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { filesIn } from '../files-in.ts';
import { readPackages, ROOT } from './packages.ts';
import { gatheredPath } from './root-manifest.ts';

const SIBLING_IMPORT = /(\b(?:from|import|require)\s*\(?\s*["'])@trackcue\//g;

/** A manifest inside dist/ would cut the files below it off from the root's `exports`. */
const isWanted = (file: string): boolean => basename(file) !== 'package.json';

const packages = readPackages();
rmSync(join(ROOT, 'dist'), { recursive: true, force: true });

for (const pkg of packages) {
  for (const file of pkg.manifest.files ?? ['.']) {
    cpSync(join(pkg.published, file), join(ROOT, gatheredPath(pkg, file)), {
      recursive: true,
      filter: isWanted,
    });
  }
}

// The command has its siblings bundled, and an import in its text is one that it looks for.
for (const pkg of packages.filter(({ manifest }) => !manifest.bin)) {
  for (const file of filesIn(join(ROOT, gatheredPath(pkg, '.')), /\.[cm]?[jt]s$/)) {
    writeFileSync(file, readFileSync(file, 'utf8').replace(SIBLING_IMPORT, '$1trackcue/'));
  }
}
