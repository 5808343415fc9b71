import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { addEntries, portablePath } from '@trackcue/scanner';
import { EXIT } from '../../exit';
import { readLexicon } from '../../lexicon/file';
import {
  CONFIG_FILE,
  configFileOf,
  type GlobalOptions,
  loadProject,
  type Project,
} from '../../project/config';
import { describeGaps } from '../../project/gaps';
import { surveyProject } from '../../project/survey';
import { NO_EVENTS_HINT } from '../../terminal/places';
import { type ChangedText, changesSince } from './changed-files';
import { compareVersions } from './compare/versions';
import { findBase, historyError } from './git/base';
import { withOldTree } from './git/old-tree';
import { Repository } from './git/repository';
import { projectsToCompare, unlessFaulty } from './old-project';
import { PRINTERS, type Report } from './print-report';

interface DiffOptions extends GlobalOptions {
  format: keyof typeof PRINTERS;
  failOn?: 'breaking';
}

type Outcome = Pick<Report, 'changes' | 'notes'>;

/** With no config, the calls that send events are inferred, as `init` would. */
async function compareProjects(
  [old, project]: [Project, Project],
  changed: ChangedText[],
  isConfigured: boolean,
): Promise<Outcome> {
  const lexicon = existsSync(project.lexiconFile) ? readLexicon(project.lexiconFile) : undefined;
  const oldLexicon = await unlessFaulty(() => readLexicon(old.lexiconFile));
  const oldSurvey = await unlessFaulty(() => surveyProject(old));
  const before = isConfigured ? undefined : oldSurvey?.withInferred();
  const config = addEntries(project.config, before?.sinks.map((it) => it.entry) ?? []);
  const known = await surveyProject({ ...project, config });
  const after = isConfigured ? undefined : known.withInferred();
  const survey = after?.survey ?? known;

  const notes = describeGaps(survey);
  if (!oldSurvey) notes.push('The project had no source then, so every event is new.');
  if (!lexicon !== !oldLexicon)
    notes.push(`There ${lexicon ? 'was' : 'is'} no usable Lexicon, so only the code is compared.`);
  if (before?.sinks.length || after?.sinks.length)
    notes.push(
      `The calls that send events are inferred. "trackcue init" lists them in ${CONFIG_FILE}.`,
    );
  if (!survey.sites.length) notes.push(NO_EVENTS_HINT);
  const oldVersion = { lexicon: oldLexicon, survey: before?.survey ?? oldSurvey };
  return { changes: compareVersions(oldVersion, { lexicon, survey }, changed), notes };
}

export async function diff(revision: string | undefined, options: DiffOptions): Promise<void> {
  const project = loadProject(options);
  if (options.lexicon ?? project.config.lexicon) readLexicon(project.lexiconFile);
  const repository = Repository.around(project.root);
  const base = findBase(repository, revision);
  const configFile = resolve(configFileOf(options));
  const settings = [configFile, project.lexiconFile]
    .filter((it) => existsSync(it))
    .map((it) => portablePath(repository.top, realpathSync.native(it)));
  const files = changesSince(repository, base.commit, settings);
  if (
    !files.length &&
    revision === undefined &&
    repository.isShallow &&
    base.commit === repository.commitOf('HEAD')
  )
    throw historyError(repository, 'There is nothing to compare HEAD with');

  const outcome: Outcome = files.length
    ? await withOldTree(repository.top, files, async (tree) =>
        compareProjects(
          await projectsToCompare(project, tree, options),
          files,
          existsSync(configFile),
        ),
      )
    : { changes: [], notes: [] };
  PRINTERS[options.format]({ base, ...outcome });
  const fails = options.failOn && outcome.changes.some((it) => it.breaking);
  process.exitCode = fails ? EXIT.findings : EXIT.fine;
}
