// Prints the names that each specifier exports, when imported and when required.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const loaded = {};
for (const specifier of process.argv.slice(2)) {
  loaded[specifier] = {
    imported: Object.keys(await import(specifier)).sort(),
    required: Object.keys(require(specifier)).sort(),
  };
}
console.log(JSON.stringify(loaded));
