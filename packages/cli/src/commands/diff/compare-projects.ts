import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { addEntries, type CodeVersion, memoize, versionReader } from '@trackcue/scanner';
import { sourceReader } from '../../files/source-reader';
import { readLexicon } from '../../lexicon/file';
import { CONFIG_FILE, configFileOf, type GlobalOptions, type Project } from '../../project/config';
import { describeGaps } from '../../project/gaps';
import { readProject } from '../../project/survey';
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

/** The code of the two versions. The old one may have had none. */
interface Versions {
  before: CodeVersion | undefined;
  after: CodeVersion;
  isInferred: boolean;
}

/** With no config, the calls that send events are inferred, as `init` would. */
async function readBoth(
  old: Project | undefined,
  project: Project,
  tree: OldTree,
  isConfigured: boolean,
): Promise<Versions> {
  const readVersion = versionReader();
  const readText = memoize(sourceReader.readText);
  const newReader = { ...sourceReader, readText };
  const oldReader = {
    ...sourceReader,
    readText: (file: string) => readText(tree.originOf(file)),
    readFolder: tree.readFolder,
  };
  const read = async (it: Project): Promise<ReturnType<CodeVersion['withInferred']>> => {
    const reader = it === old ? oldReader : newReader;
    const code = await readProject(readVersion, it, [], reader);
    return isConfigured ? { code, entries: [] } : code.withInferred();
  };
  const before = old && (await unlessFaulty(() => read(old)));
  const config = addEntries(project.config, before?.entries ?? []);
  const after = await read({ ...project, config });
  const isInferred = !!before?.entries.length || !!after.entries.length;
  return { before: old ? before?.code : after.code, after: after.code, isInferred };
}

export async function compareProjects(
  current: Project,
  tree: OldTree,
  changed: ChangedText[],
  options: GlobalOptions,
): Promise<Comparison> {
  const [old, project] = await projectsToCompare(current, tree, options);
  const hasLexicon = options.lexicon ?? project.config.lexicon ?? existsSync(project.lexiconFile);
  const lexicon = hasLexicon ? readLexicon(project.lexiconFile) : undefined;
  const oldLexicon = await unlessFaulty(() => readLexicon(old.lexiconFile));
  const isSameCode = changed.every((it) => join(tree.top, it.path) === old.lexiconFile);
  const { before, after, isInferred } = await readBoth(
    isSameCode ? undefined : old,
    project,
    tree,
    existsSync(configFileOf(options)),
  );

  const notes = describeGaps(after.gaps());
  if (!before) notes.push('The project had no source then, so every event is new.');
  if (!lexicon !== !oldLexicon)
    notes.push(`There ${lexicon ? 'was' : 'is'} no usable Lexicon, so only the code is compared.`);
  if (isInferred)
    notes.push(
      `The calls that send events are inferred. "trackcue init" lists them in ${CONFIG_FILE}.`,
    );
  if (!after.sites().length) notes.push(NO_EVENTS_HINT);
  const oldVersion = { lexicon: oldLexicon, code: before };
  return { changes: compareVersions(oldVersion, { lexicon, code: after }, changed), notes };
}
