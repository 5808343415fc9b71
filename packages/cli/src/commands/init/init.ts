import { existsSync, lstatSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { addEntries, type Entry, portablePath, type Survey } from '@trackcue/scanner';
import { CliError } from '../../exit';
import { shownPath } from '../../files/file-error';
import { readDocument } from '../../files/read-data';
import { writeData } from '../../files/write-data';
import { findProblems } from '../../findings/find-problems';
import { assertRuleNames, type Finding } from '../../findings/rules';
import { inferNaming } from '../../lexicon/conventions';
import { declaredProperties } from '../../lexicon/declared-properties';
import { LIKELY_TYPE } from '../../lexicon/expectations';
import { writeLexicon } from '../../lexicon/file';
import { inferLexicon } from '../../lexicon/infer';
import {
  type Config,
  configFileOf,
  type GlobalOptions,
  loadProject,
  type Project,
} from '../../project/config';
import { describeGaps } from '../../project/gaps';
import { surveyProject } from '../../project/survey';
import { printDoubtful, printInferred } from '../../terminal/inferred';
import { NO_EVENTS_HINT, shownPlace } from '../../terminal/places';
import { plural, print, safe } from '../../terminal/print';
import { schemaLink } from './schema-links';

const MAX_UNPARSED = 3;

const shown = (file: string): string => safe(shownPath(file));
/** Unlike `existsSync`, true also for a symbolic link that leads nowhere. */
const isTaken = (file: string): boolean => !!lstatSync(file, { throwIfNoEntry: false });

/** The file's Lexicon, if it is what `init` writes when it finds no event. Filling it in loses nothing. */
function readBlank(file: string): { $schema?: string } | undefined {
  try {
    const lexicon = { ...(readDocument(file).value as { $schema?: string }) };
    const { $schema: _link, ...rest } = lexicon;
    return isDeepStrictEqual(rest, { version: 1, events: {} }) ? lexicon : undefined;
  } catch (error) {
    if (error instanceof CliError) return undefined;
    throw error;
  }
}

export async function init(paths: string[], options: GlobalOptions): Promise<void> {
  const configFile = resolve(configFileOf(options));
  const project = existsSync(configFile) ? loadProject(options) : newProject(configFile, options);
  const { root, lexiconFile } = project;
  assertRuleNames(project.config);
  const blank = isTaken(lexiconFile) ? readBlank(lexiconFile) : {};
  if (!blank) {
    throw new CliError(
      `${shownPath(lexiconFile)} exists already, and init overwrites nothing. ` +
        'Add new events to it with "trackcue sync", or name a new file with --lexicon.',
    );
  }
  const { survey, sinks } = (await surveyProject(project, paths)).withInferred();
  const lexicon = { ...schemaLink('lexicon', lexiconFile), ...blank, ...inferLexicon(survey) };
  writeLexicon(lexiconFile, lexicon);
  const events = plural(Object.keys(lexicon.events).length, 'event');
  print(`Wrote ${shown(lexiconFile)} with ${events} from ${plural(survey.fileCount, 'file')}.`);

  const findings = findProblems(project, lexicon, survey);
  const entries = sinks.map((it) => it.entry);
  if (isTaken(configFile)) extendConfig(configFile, project.config, entries);
  else createConfig(configFile, project, { paths, entries, findings });

  if (sinks.length) {
    print(
      'These entries are inferred from the calls. Move any that is not analytics to "ignoreCalls":',
    );
    printInferred(root, sinks);
  }
  printGaps(root, survey);
  if (!survey.sites.length) {
    print(NO_EVENTS_HINT);
    return print('Next: track an event, and run "trackcue init" again.');
  }
  const guesses = declaredProperties(lexicon).filter((it) => it.shape.keyword(LIKELY_TYPE)).length;
  if (guesses) {
    print(
      `Guessed ${plural(guesses, 'type')}. Review each "${LIKELY_TYPE}", and confirm it as "type".`,
    );
  }
  const naming = inferNaming(lexicon);
  if (!project.config.naming && Object.keys(naming).length) {
    print(
      `To keep names as most are today, add to the config: "naming": ${JSON.stringify(naming)}`,
    );
  }
  const rest = findings.length ? `, which has ${plural(findings.length, 'finding')} to show` : '';
  print(`Next: describe the events, run "trackcue types", and add "trackcue check" to CI${rest}.`);
}

function extendConfig(file: string, config: Config, entries: Entry[]): void {
  if (!entries.length) return print(`Kept ${shown(file)} as it is.`);
  writeData(file, addEntries(config, entries));
  print(`Added to ${shown(file)}.`);
}

/** A config with which `check` passes: each rule that the code breaks today is a warning. */
function createConfig(
  file: string,
  { root, lexiconFile }: Project,
  { paths, entries, findings }: { paths: string[]; entries: Entry[]; findings: Finding[] },
): void {
  const config: Config = {
    ...schemaLink('config', file),
    lexicon: portablePath(root, lexiconFile),
  };
  const errors = findings.filter((it) => it.severity === 'error');
  const broken = [...new Set(errors.map((it) => it.rule))];
  if (paths.length) config.include = paths.map((it) => portablePath(root, resolve(it)) || '.');
  if (broken.length) config.rules = Object.fromEntries(broken.map((rule) => [rule, 'warning']));
  writeData(file, addEntries(config, entries));
  print(`Wrote ${shown(file)}.`);
  if (broken.length) {
    print(`The code breaks ${broken.join(' and ')} today, so "rules" makes that a warning.`);
  }
}

/** Says why the Lexicon may lack events. */
function printGaps(root: string, survey: Survey): void {
  printDoubtful(root, survey.doubtfulCalls());
  for (const { name, place } of survey.idlePackages()) {
    print(
      `${shownPlace(root, place)} has ${safe(name)}, but no call that sends it an event was found.`,
    );
  }
  for (const it of survey.unparsed.slice(0, MAX_UNPARSED)) {
    print(
      `${shownPlace(root, it)} could not be parsed, so events may be missing: ${safe(it.reason)}`,
    );
  }
  describeGaps(survey).forEach((it) => print(it));
}

function newProject(configFile: string, { lexicon }: GlobalOptions): Project {
  const root = dirname(configFile);
  if (configFile === resolve(configFileOf({}))) return loadProject({ lexicon });
  return { root, config: {}, lexiconFile: resolve(lexicon ?? join(root, 'lexicon.json')) };
}
