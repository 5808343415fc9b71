import type { Lexicon } from '@trackcue/core';
import type { Survey } from '@trackcue/scanner';
import { EXIT } from '../../exit';
import { baselineFileOf, beyondBaseline, readBaseline } from '../../findings/baseline';
import { findProblems } from '../../findings/find-problems';
import { assertRuleNames, type Finding, type Rule, RULES } from '../../findings/rules';
import { isSilenced } from '../../findings/silence';
import { siteFindings } from '../../findings/site-findings';
import { writeFileAtomic } from '../../files/write-file';
import { groupBy } from '../../group-by';
import { declarationOf } from '../../lexicon/declaration/declaration';
import { readLexicon, writeLexicon } from '../../lexicon/file';
import { type GlobalOptions, loadProject, type Project } from '../../project/config';
import { surveyProject } from '../../project/survey';
import { withoutIndexes } from '../../property-path';
import { findGains, type Subject, type Typo } from './gains';
import { printOutcome } from './print-outcome';
import { staleTypeFiles } from './stale-types';

/** Where the code and the Lexicon disagree, only a person can say which is right. */
const DISAGREEMENTS: Rule[] = [
  'missing-property',
  'wrong-type',
  'wrong-value',
  'undeclared-property',
];

const REPORTED: Rule[] = [...DISAGREEMENTS, 'unread-call'];

const keyOf = ({ event, property = '' }: Partial<Subject>): string =>
  JSON.stringify([event, withoutIndexes(property)]);

/** What a `trackcue-ignore` comment excuses wherever it is sent is meant to stay out. */
function ignoredIn(survey: Survey, lexicon: Lexicon): (subject: Subject) => boolean {
  if (!survey.codebase.index.containing('trackcue-ignore').length) return () => false;
  const unplanned = siteFindings(survey, lexicon).filter(
    ({ rule }) => rule === 'unknown-event' || rule === 'undeclared-property',
  );
  const findings = groupBy(unplanned, keyOf);
  return (subject) =>
    !!findings.get(keyOf(subject))?.every((it) => isSilenced(it, survey.places.linesOf));
}

function withOnlyOurRules({ config, ...project }: Project): Project {
  const others = Object.keys(RULES).filter((it) => !REPORTED.includes(it as Rule));
  const rules = {
    ...config.rules,
    ...Object.fromEntries(others.map((it) => [it, 'off' as const])),
  };
  return { ...project, config: { ...config, rules } };
}

function remainingFindings(
  project: Project,
  lexicon: Lexicon,
  survey: Survey,
  typos: Typo[],
): Finding[] {
  // A typo also shows as one property that is undeclared, and another that is missing.
  const explained = new Set(
    typos.flatMap(({ event, property, name, meant, isValue }) => {
      if (!property) return [];
      const paths = isValue ? [property] : [property, property.slice(0, -name.length) + meant];
      return paths.map((it) => keyOf({ event, property: it }));
    }),
  );
  const findings = findProblems(withOnlyOurRules(project), lexicon, survey).filter(
    (it) => !explained.has(keyOf(it)),
  );
  return beyondBaseline(findings, readBaseline(baselineFileOf(project)) ?? []);
}

export async function sync(
  options: GlobalOptions & { dryRun?: boolean; accept?: string[] },
): Promise<void> {
  const { dryRun = false, accept: accepted = [] } = options;
  const project = loadProject(options);
  assertRuleNames(project.config);
  const original = readLexicon(project.lexiconFile);
  const survey = await surveyProject(project);
  const isIgnored = ignoredIn(survey, original);
  const { lexicon, gains, typos } = findGains(original, survey, { accepted, isIgnored });
  const findings = remainingFindings(project, lexicon, survey, typos);
  const left = findings.filter((it) => DISAGREEMENTS.includes(it.rule));
  const unread = findings.filter((it) => it.rule === 'unread-call');
  const typeFiles = staleTypeFiles(project, survey, original, lexicon);
  if (!dryRun) {
    if (gains.length) writeLexicon(project.lexiconFile, lexicon, { keepsLines: true });
    // The types list properties in the file's order, which writing it has only now settled.
    for (const file of typeFiles)
      writeFileAtomic(file, declarationOf(readLexicon(project.lexiconFile)));
  }
  printOutcome(project, survey, { gains, typos, left, unread, typeFiles, dryRun });
  process.exitCode = typos.length || left.length ? EXIT.findings : EXIT.fine;
}
