import { execSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { userEnvironment } from './environment.ts';

/** Runs once before the tests, so that two workers do not fill the same npx cache at once. */
export default function fetchOldestNode(): void {
  const node = execSync('npx -y -p node@20.19.0 node -p process.execPath', {
    cwd: tmpdir(),
    env: userEnvironment(),
    encoding: 'utf8',
  });
  process.env.OLDEST_NODE = dirname(node.trim());
}
