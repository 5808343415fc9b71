import { mkdirSync, writeFileSync } from 'node:fs';
import { bundle } from './size/bundle.ts';
import { BUDGETS, PEERS } from './size/imports.ts';

async function check(name, source, limit) {
  const path = `dist/size/${name}.js`;
  writeFileSync(path, await bundle(source));
  return { name, path, gzip: true, ...(limit && { limit: `${limit} B` }) };
}

mkdirSync('dist/size', { recursive: true });

export default await Promise.all([
  ...Object.entries(BUDGETS).map(([name, { source, limit }]) => check(name, source, limit)),
  ...Object.entries(PEERS).map(([name, source]) => check(`peer ${name}`, source)),
]);
