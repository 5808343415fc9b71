import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { readManifest, readPackages, ROOT } from '../../../scripts/packaging/packages.ts';
import { tarballOf } from '../../../scripts/packaging/tarballs.ts';

export const manifests = [...readPackages().map(({ manifest }) => manifest), readManifest(ROOT)];

/** The tarballs of these packages, as arguments for a shell. */
export function tarballs(...names: string[]): string {
  return manifests
    .filter(({ name }) => names.includes(name))
    .map((manifest) => `"${tarballOf(manifest)}"`)
    .join(' ');
}

/** Commits the checkout as it is now, less what git ignores, to a new repository. Gives its URL. */
export function gitUrl(repository: string): string {
  execFileSync('git', ['init', '--quiet', '--bare', '--initial-branch=main', repository]);
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const options = [
    `--git-dir=${repository}`,
    '--work-tree=.',
    ...settings.flatMap((it) => ['-c', it]),
  ];
  for (const command of [
    ['add', '--all'],
    ['commit', '--quiet', '--no-verify', '--message=Snapshot'],
  ]) {
    execFileSync('git', [...options, ...command], { cwd: ROOT });
  }
  return `git+${pathToFileURL(repository)}`;
}
