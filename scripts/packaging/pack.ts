// Writes a tarball of each built package, and of the root package, to tarballs/.
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { relative } from 'node:path';
import { filesIn } from '../files-in.ts';
import { readManifest, readPackages, ROOT } from './packages.ts';
import { tarballOf, TARBALLS } from './tarballs.ts';

for (const stale of filesIn(TARBALLS, /^trackcue-.*\.tgz$/)) rmSync(stale);

const root = { folder: ROOT, manifest: readManifest(ROOT) };
for (const { folder, manifest } of [...readPackages(), root]) {
  // pnpm, because it puts versions in the place of `workspace:*` and adds the licence.
  execSync(`pnpm pack --pack-destination "${TARBALLS}"`, { cwd: folder });
  console.log(relative(ROOT, tarballOf(manifest)));
}
