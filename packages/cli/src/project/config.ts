import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { readDocument } from '../files/read-data';
import { checkConfig, type RULE_LEVELS } from './check-config';
import { refuseFaults } from './faults';

export const CONFIG_FILE = 'trackcue.config.json';
const LEXICON_FILES = ['lexicon.json', 'lexicon.yaml', 'lexicon.yml'] as const;

/** The options that every command takes: `command.optsWithGlobals()`. */
export interface GlobalOptions {
  lexicon?: string;
  config?: string;
}

export interface Config {
  $schema?: string;
  lexicon?: string;
  include?: string[];
  exclude?: string[];
  calls?: { callee: string; name: string; data?: string }[];
  elements?: { tag: string; name: string; data?: string }[];
  /** Where the events go, for the rules and names of each vendor. */
  vendors?: string[];
  /** How much each of `check`'s rules counts. */
  rules?: Record<string, (typeof RULE_LEVELS)[number]>;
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
  const config = options.config !== undefined || existsSync(file) ? readConfig(file) : {};
  const root = dirname(resolve(file));
  const lexiconFile = resolve(
    options.lexicon ?? resolve(root, config.lexicon ?? findLexicon(root)),
  );
  return { root, config, lexiconFile };
}

function readConfig(file: string): Config {
  const document = readDocument(file);
  refuseFaults(document, 'config', checkConfig(document.value));
  return document.value as Config;
}

function findLexicon(root: string): string {
  return LEXICON_FILES.find((name) => existsSync(resolve(root, name))) ?? LEXICON_FILES[0];
}
