import type { FileReader } from '@trackcue/scanner';
import { library } from './libraries';
import { isYamlFile, readData } from './read-data';
import { readFolder } from './read-folder';
import { readText } from './read-text';

/** Reads another tool's settings as leniently as it does: TypeScript and npm allow a key twice. */
function readSettings(file: string): unknown {
  if (isYamlFile(file)) return readData(file);
  const text = readText(file);
  try {
    // A monorepo has hundreds of these files, and this is many times faster.
    return JSON.parse(text);
  } catch {
    return library('jsonc-parser').parse(text);
  }
}

/** How the scanner reads a project's files. */
export const sourceReader: FileReader = { readText, readData: readSettings, readFolder };
