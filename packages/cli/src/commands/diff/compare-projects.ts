import { existsSync } from 'node:fs';
import { addEntries } from '@trackcue/scanner';
import { readLexicon } from '../../lexicon/file';
import { CONFIG_FILE, configFileOf, type GlobalOptions, type Project } from '../../project/config';
import { describeGaps } from '../../project/gaps';
import { surveyProject } from '../../project/survey';
import { NO_EVENTS_HINT } from '../../terminal/places';
import type { Change } from './change';
import type { ChangedText } from './changed-files';
import { compareVersions } from './compare/versions';
import type { OldTree } from './git/old-tree';
import { projectsToCompare, unlessFaulty } from './old-project';

export interface Comparison {
  changes: Change[];
  /** What limits the comparison. */
  notes: string[];
}

/** With no config, the calls that send events are inferred, as `init` would. */
export async function compareProjects(
  current: Project,
  tree: OldTree,
  changed: ChangedText[],
  options: GlobalOptions,
): Promise<Comparison> {
  const [old, project] = await projectsToCompare(current, tree, options);
  const isConfigured = existsSync(configFileOf(options));
  const hasLexicon = options.lexicon ?? project.config.lexicon ?? existsSync(project.lexiconFile);
  const lexicon = hasLexicon ? readLexicon(project.lexiconFile) : undefined;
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
