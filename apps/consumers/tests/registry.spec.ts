import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { ROOT } from '../../../scripts/packaging/packages.ts';
import { installedPackages } from '../support/installed.ts';
import { Project } from '../support/project.ts';
import { startRegistry } from '../support/registry.ts';
import { manifests } from '../support/sources.ts';

const project = new Project('registry', 'current');
let registry: Awaited<ReturnType<typeof startRegistry>>;

test.beforeAll(async () => {
  registry = await startRegistry(project.path('.registry'));
});
test.afterAll(() => registry.close());

/** Runs a command for which npm knows no registry but ours, and none of the user's logins. */
function withRegistry(command: string): Promise<string> {
  const settings = [
    `registry=${registry.url}`,
    `${registry.url.replace('http:', '')}:_authToken=none`,
  ];
  writeFileSync(project.path('registry.npmrc'), settings.join('\n'));
  const env = `-i HOME="$PWD" PATH="$PATH" npm_config_userconfig="$PWD/registry.npmrc"`;
  return project.run(
    `env ${env} npm_config_registry=${registry.url} npm_config_audit=false ${command}`,
  );
}

test('the release script publishes every package, and can be run again', async () => {
  const publish = `node "${join(ROOT, 'scripts/packaging/publish.ts')}"`;
  const first = await withRegistry(publish);
  for (const { name, version } of manifests) expect(first).toContain(`+ ${name}@${version}`);
  expect((await withRegistry(publish)).match(/is there already/g)).toHaveLength(manifests.length);
});

test('npm install @trackcue/react brings the core, and nothing else', async () => {
  await project.run('npm install');
  writeFileSync(project.path('.npmrc'), `@trackcue:registry=${registry.url}`);
  // What was published a moment ago is newer than the pin.
  await project.run('env -u npm_config_before npm install @trackcue/react');
  expect(installedPackages(project).sort()).toEqual(['@trackcue/core', '@trackcue/react', 'react']);
  expect(await project.run(`node -p "'Track' in require('@trackcue/react')"`)).toBe('true\n');
});
