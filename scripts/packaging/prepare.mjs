// Builds the root package for `npm install <git URL>`. Plain JavaScript, as it runs on the user's Node.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';

const { bin, packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));

// pnpm runs this in every checkout and in the install below; npm runs it several times.
const calledByPnpm = basename(process.env.npm_execpath ?? '').includes('pnpm');
if (!calledByPnpm && !existsSync(bin.trackcue)) {
  // npm has filled node_modules with versions of its own choice. The build gets the lockfile's.
  const pnpm = (command) => execSync(`npx -y ${packageManager} ${command}`, { stdio: 'inherit' });
  pnpm('install --frozen-lockfile --filter . --filter "./packages/*"');
  pnpm('--config.verify-deps-before-run=false run build:root');
}
