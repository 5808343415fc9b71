// Writes a tarball of each built package, and of the root package, to tarballs/.
import { execSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { filesIn } from '../files-in.ts';
import { readManifest, readPackages, ROOT } from './packages.ts';
import { tarballOf, TARBALLS } from './tarballs.ts';

for (const stale of filesIn(TARBALLS, /^trackcue-.*\.tgz$/)) rmSync(stale);

/** Provenance needs the manifest to name the repository that built it, which only CI knows. */
function repositoryOf(source: string): object | undefined {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env;
  if (!server || !name) return undefined;
  const directory = relative(ROOT, source) || undefined;
  return { type: 'git', url: `git+${server}/${name}.git`, directory };
}

/** Runs `action` while a package's manifest is as it is to be published. */
function withPublishedManifest(published: string, source: string, action: () => unknown): unknown {
  const file = join(published, 'package.json');
  const original = readFileSync(file, 'utf8');
  // Ours only tells pnpm where the build is. npm warns of such keys, and is going to refuse them.
  const { publishConfig, ...manifest } = JSON.parse(original) as Record<string, unknown>;
  const repository = repositoryOf(source);
  if (!publishConfig && !repository) return action();
  writeFileSync(file, JSON.stringify({ ...manifest, repository }, null, 2));
  try {
    return action();
  } finally {
    writeFileSync(file, original);
  }
}

const root = { folder: ROOT, published: ROOT, manifest: readManifest(ROOT) };
for (const { folder, published, manifest } of [...readPackages(), root]) {
  // pnpm, because it puts versions in the place of `workspace:*` and adds the licence.
  const pack = (): unknown =>
    execSync(`pnpm pack --pack-destination "${TARBALLS}"`, { cwd: folder });
  withPublishedManifest(published, folder, pack);
  console.log(relative(ROOT, tarballOf(manifest)));
}
