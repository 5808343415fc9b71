import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { readData } from '../files/read-data';

export const CONFIG_FILE = 'trackcue.config.json';

/** The options that every command takes: `command.optsWithGlobals()`. */
export interface GlobalOptions {
  lexicon?: string;
  config?: string;
}

export interface Config {
  lexicon?: string;
  include?: string[];
  exclude?: string[];
  calls?: { callee: string; name: string; data?: string }[];
  elements?: { tag: string; name: string; data?: string }[];
  /** Where the events go, for the rules and names of each vendor. */
  vendors?: string[];
}

export interface Project {
  /** The config's folder, or else the working directory. The config's paths start here. */
  root: string;
  config: Config;
  /** Where the Lexicon is, or would be. */
  lexiconFile: string;
}

export function loadProject(options: GlobalOptions): Project {
  const file = options.config ?? CONFIG_FILE;
  const config = options.config || existsSync(file) ? (readData(file) as Config) : {};
  const root = dirname(resolve(file));
  const lexiconFile = resolve(options.lexicon ?? resolve(root, config.lexicon ?? 'lexicon.json'));
  return { root, config, lexiconFile };
}
