import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type ScanOptions, SelectionError, type Survey, surveyCode } from '@trackcue/scanner';
import { CliError } from '../exit';
import { shownPath } from '../files/file-error';
import { sourceReader } from '../files/source-reader';
import { CONFIG_FILE, type Project, PROJECT_FILES } from './config';

function explain({ reason, paths }: SelectionError, isFromConfig: boolean): string {
  if (reason === 'missing') {
    const origin = isFromConfig ? `, which "include" in the config names` : '';
    return `There is no file or folder ${shownPath(paths[0]!)}${origin}.`;
  }
  return (
    `There is no source file in ${paths.join(', ')}. Tests, build output and ignored files do not count. ` +
    `Name a folder, or see "include" and "exclude" in ${CONFIG_FILE}.`
  );
}

/** Runs one of the scanner's readers over a project. `paths` are from the working directory. */
export async function readProject<T>(
  read: (options: ScanOptions) => Promise<T>,
  { root, config }: Project,
  paths: string[] = [],
  reader = sourceReader,
): Promise<T> {
  const isProject = PROJECT_FILES.some((it) => existsSync(join(root, it)));
  try {
    return await read({ root, isProject, config, paths, reader });
  } catch (error) {
    throw error instanceof SelectionError ? new CliError(explain(error, !paths.length)) : error;
  }
}

export const surveyProject = (project: Project, paths?: string[]): Promise<Survey> =>
  readProject(surveyCode, project, paths);
