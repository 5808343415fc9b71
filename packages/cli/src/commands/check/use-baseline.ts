import type { Survey } from '@trackcue/scanner';
import { CliError } from '../../exit';
import { shownPath } from '../../files/file-error';
import {
  baselineFileOf,
  beyondBaseline,
  type Entry,
  entriesFor,
  entriesOf,
  hasMergeConflict,
  readBaseline,
  surplus,
  totalOf,
  writeBaseline,
} from '../../findings/baseline';
import type { Finding } from '../../findings/rules';
import type { Project } from '../../project/config';
import { plural, safe } from '../../terminal/print';

/** What `--format json` prints under `baseline`. */
interface Standing {
  /** How many findings are not shown. */
  accepted: number;
  /** The kinds that are shown in full because there are more of them, with the accepted count. */
  exceeded: Entry[];
  mended: Entry[];
}

const MAX_LISTED = 20;

/** Writes the baseline, and says what that changed. */
export function updateBaseline(project: Project, survey: Survey, findings: Finding[]): string {
  if (!survey.isWhole) {
    throw new CliError(
      'A baseline covers the whole project, so --update-baseline cannot be given paths that leave files out.',
    );
  }
  const file = baselineFileOf(project);
  const old = hasMergeConflict(file) ? undefined : readBaseline(file);
  const entries = entriesOf(findings);
  writeBaseline(file, entries);
  const change = old
    ? `: ${totalOf(surplus(entries, old))} added, ${totalOf(surplus(old, entries))} mended`
    : '';
  return `Wrote ${safe(shownPath(file))} with ${plural(findings.length, 'finding')}${change}.`;
}

export function applyBaseline(
  project: Project,
  survey: Survey,
  all: Finding[],
): { findings: Finding[]; baseline?: Standing } {
  const entries = readBaseline(baselineFileOf(project));
  if (!entries) return { findings: all };
  const findings = beyondBaseline(all, entries);
  const exceeded = entriesFor(findings, entries);
  // What was not looked at is not mended.
  const mended = survey.isWhole ? surplus(entries, entriesOf(all)) : [];
  return { findings, baseline: { accepted: all.length - findings.length, exceeded, mended } };
}

function list(entries: Entry[]): string[] {
  const lines = entries.slice(0, MAX_LISTED).map(({ rule, event, property, count }) => {
    const names = [event, property]
      .filter((it) => it !== undefined)
      .map((it) => JSON.stringify(it));
    return safe(`  ${count} × ${rule} ${names.join(' › ')}`).trimEnd();
  });
  return entries.length > MAX_LISTED
    ? [...lines, `  and ${entries.length - MAX_LISTED} more`]
    : lines;
}

export function describeBaseline({ accepted, exceeded, mended }: Standing): string[] {
  const lines = [`The baseline hides ${plural(accepted, 'finding')}.`];
  if (exceeded.length) {
    lines.push(
      'Of these it accepts only so many. There are more, so all are shown:',
      ...list(exceeded),
    );
  }
  if (mended.length) {
    const advice = 'Run "trackcue check --update-baseline" so that they cannot come back:';
    lines.push(
      `${totalOf(mended)} of its findings ${totalOf(mended) > 1 ? 'are' : 'is'} mended. ${advice}`,
      ...list(mended),
    );
  }
  return lines;
}
