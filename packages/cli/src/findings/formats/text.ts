import { type Place, type Survey } from '@trackcue/scanner';
import pc from 'picocolors';
import { shownPlace } from '../../terminal/places';
import { plural, print, safe } from '../../terminal/print';
import type { Finding } from '../rules';

const WIDTH = 100;

/** The line and its neighbours, with a mark under the column. */
function codeFrame({ line, column }: Place, lines: string[]): string[] {
  const from = Math.max(0, column - WIDTH + 20);
  const show = (text: string): string => safe(text.replaceAll('\t', '  '));
  const gutter = (label: number | ''): string =>
    pc.dim(`  ${String(label).padStart(String(line + 1).length)} | `);
  return [line - 1, line, line + 1].flatMap((number) => {
    const text = lines[number - 1];
    if (text === undefined || (number !== line && !text.trim())) return [];
    const row = gutter(number) + show(text.slice(from, from + WIDTH));
    if (number !== line) return row;
    return [row, `${gutter('')}${' '.repeat(show(text.slice(from, column - 1)).length)}^`];
  });
}

export function summaryOf(findings: Finding[], { sites, fileCount }: Survey): string {
  const errors = findings.filter((it) => it.severity === 'error').length;
  const events = plural(new Set(sites.map((it) => it.name)).size, 'event');
  const counts = `${plural(errors, 'error')}, ${plural(findings.length - errors, 'warning')}`;
  return `Checked ${events} in ${plural(fileCount, 'file')}: ${counts}.`;
}

export function printFindings(findings: Finding[], root: string, survey: Survey): void {
  for (const finding of findings) {
    const { severity, message, rule, file } = finding;
    const label = severity === 'error' ? pc.red(severity) : pc.yellow(severity);
    print(`${shownPlace(root, finding)} ${label} ${safe(message)} ${pc.dim(`(${rule})`)}`);
    for (const row of codeFrame(finding, survey.places.linesOf(file))) print(row);
    print();
  }
  print(summaryOf(findings, survey));
}
