import { EXIT } from '../../exit';
import { findProblems } from '../../findings/find-problems';
import { printAnnotations } from '../../findings/formats/github';
import { toSarif } from '../../findings/formats/sarif';
import { printFindings, summaryOf } from '../../findings/formats/text';
import { assertRuleNames } from '../../findings/rules';
import { readLexicon } from '../../lexicon/file';
import { type GlobalOptions, loadProject } from '../../project/config';
import { surveyProject } from '../../project/survey';
import { NO_EVENTS_HINT } from '../../terminal/places';
import { print, printJson, printNote } from '../../terminal/print';
import { coverageOf, describeCoverage } from './coverage';
import { applyBaseline, describeBaseline, updateBaseline } from './use-baseline';

export async function check(
  paths: string[],
  options: GlobalOptions & {
    format: 'text' | 'json' | 'github' | 'sarif';
    updateBaseline?: boolean;
  },
): Promise<void> {
  const project = loadProject(options);
  assertRuleNames(project.config);
  const lexicon = readLexicon(project.lexiconFile);
  const survey = await surveyProject(project, paths);
  const say = options.format === 'text' ? print : printNote;
  const all = findProblems(project, lexicon, survey);
  if (options.updateBaseline) say(updateBaseline(project, survey, all));
  const { findings, baseline } = applyBaseline(project, survey, all);
  const errors = findings.filter((it) => it.severity === 'error').length;
  const sites = coverageOf(survey);

  const printers = {
    text: () => printFindings(findings, project.root, survey),
    json: () =>
      printJson({
        findings,
        errors,
        warnings: findings.length - errors,
        files: survey.fileCount,
        sites,
        baseline,
      }),
    github: () => printAnnotations(findings, project.root),
    sarif: () => printJson(toSarif(findings, project.root)),
  };
  printers[options.format]();
  if (options.format !== 'text') printNote(summaryOf(findings, survey));
  if (baseline) describeBaseline(baseline).forEach((it) => say(it));
  if (sites.total) say(describeCoverage(sites));
  if (survey.isWhole && !survey.sites.length) printNote(NO_EVENTS_HINT);
  process.exitCode = errors ? EXIT.findings : EXIT.fine;
}
