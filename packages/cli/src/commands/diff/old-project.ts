import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { addEntries, type Entry } from '@trackcue/scanner';
import { CliError } from '../../exit';
import {
  type Config,
  configFileOf,
  type GlobalOptions,
  loadProject,
  type Project,
} from '../../project/config';
import { subjectOf } from '../../project/entries';
import type { OldTree } from './git/old-tree';

/** Undefined for a fault in the user's files. The change at hand may be what mends it. */
export async function unlessFaulty<T>(read: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof CliError) return undefined;
    throw error;
  }
}

const FROM_WILDCARD = /[^/]*[*?[{(].*/;

const entriesOf = ({ calls = [], elements = [] }: Config): Entry[] => [...calls, ...elements];

/**
 * A config that reads what either of two reads. Else a line that is added to it would show as new
 * events, and a wrapper that is renamed in it as lost ones.
 */
function widened({ root, config }: Project, other: Config): Config {
  const subjects = new Set(entriesOf(config).map(subjectOf));
  const lacking = entriesOf(other).filter((it) => !subjects.has(subjectOf(it)));
  const isThere = (pattern: string): boolean =>
    existsSync(resolve(root, pattern.replace(FROM_WILDCARD, '')));
  const include = config.include &&
    other.include && [...new Set([...config.include, ...other.include])];
  return {
    ...addEntries(config, lacking),
    include: include?.filter(isThere),
    exclude: [...(config.exclude ?? []), ...(other.exclude ?? [])],
  };
}

/** The project as it was and as it is, set up to be read alike. */
export async function projectsToCompare(
  project: Project,
  tree: OldTree,
  options: GlobalOptions,
): Promise<[Project, Project]> {
  const config = tree.pathOf(resolve(configFileOf(options)));
  const loaded = await unlessFaulty(() => loadProject({ config }));
  const oldConfig = loaded?.config ?? project.config;
  const sameFile = tree.pathOf(project.lexiconFile);
  const old = {
    root: tree.pathOf(project.root),
    config: { ...oldConfig, sdks: project.config.sdks },
    lexiconFile: !loaded || options.lexicon || existsSync(sameFile) ? sameFile : loaded.lexiconFile,
  };
  return [
    { ...old, config: widened(old, project.config) },
    { ...project, config: widened(project, oldConfig) },
  ];
}
