// Publishes the tarballs of `pack.ts`. A version that is there already is passed over, so a run
// that broke off can be repeated. npm's own settings say where to, and whether with provenance.
import { execFileSync, spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { type Manifest, readManifest, readPackages, ROOT } from './packages.ts';
import { tarballOf } from './tarballs.ts';

// Outside the workspace, so that npm reads no manifest but the tarball's.
const cwd = tmpdir();

function isPublished({ name, version }: Manifest): boolean {
  const { status, stdout, stderr } = spawnSync('npm', ['view', `${name}@${version}`, 'version'], {
    cwd,
    encoding: 'utf8',
  });
  if (status === 0 || /\bE404\b/.test(stderr)) return stdout.trim() === version;
  throw new Error(`The registry could not be asked about ${name}:\n${stderr}`);
}

const siblingsOf = ({ peerDependencies = {} }: Manifest): number =>
  Object.keys(peerDependencies).filter((name) => name.startsWith('@trackcue/')).length;

// The core first, so that nobody is offered a package whose exact peers are not there yet.
const manifests = readPackages()
  .map(({ manifest }) => manifest)
  .sort((a, b) => siblingsOf(a) - siblingsOf(b));

for (const manifest of [...manifests, readManifest(ROOT)]) {
  const id = `${manifest.name}@${manifest.version}`;
  if (isPublished(manifest)) {
    console.log(`${id} is there already.`);
    continue;
  }
  const options = ['--access=public', '--loglevel=warn'];
  execFileSync('npm', ['publish', tarballOf(manifest), ...options], { cwd, stdio: 'inherit' });
}
