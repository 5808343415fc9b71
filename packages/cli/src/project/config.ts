import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { ScanConfig } from '@trackcue/scanner';
import { readDocument } from '../files/read-data';
import type { Naming } from '../lexicon/conventions';
import { checkConfig, type RULE_LEVELS } from './check-config';
import { refuseFaults } from './faults';
import { findRoot } from './root';

export const CONFIG_FILE = 'trackcue.config.json';
const LEXICON_FILES = ['lexicon.json', 'lexicon.yaml', 'lexicon.yml'] as const;
export const PROJECT_FILES = [CONFIG_FILE, 'package.json', 'tsconfig.json'];

/** The options that every command takes: `command.optsWithGlobals()`. */
export interface GlobalOptions {
  lexicon?: string;
  config?: string;
}

export interface Config extends ScanConfig {
  $schema?: string;
  lexicon?: string;
  /** Where the events go, for the rules and names of each vendor. */
  vendors?: string[];
  /** The conventions that the `naming` rule holds names to. */
  naming?: Naming;
  /** How much each of `check`'s rules counts. */
  rules?: Record<string, (typeof RULE_LEVELS)[number]>;
}

export interface Project {
  /** The config's folder, or where it would be. The config's paths start here. */
  root: string;
  config: Config;
  /** Where the Lexicon is, or would be. */
  lexiconFile: string;
}

/** The config that was named, or else the place for one in the project around the working directory. */
export function configFileOf({ config }: GlobalOptions): string {
  return config ?? join(findRoot([...PROJECT_FILES, ...LEXICON_FILES]), CONFIG_FILE);
}

export function loadProject(options: GlobalOptions): Project {
  const file = configFileOf(options);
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
