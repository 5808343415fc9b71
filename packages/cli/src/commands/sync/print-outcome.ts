import type { Schema } from '@trackcue/core/internal';
import { compareText, type Survey } from '@trackcue/scanner';
import pc from 'picocolors';
import { shownPath } from '../../files/file-error';
import type { Finding } from '../../findings/rules';
import { groupBy } from '../../group-by';
import type { Project } from '../../project/config';
import { describeGaps } from '../../project/gaps';
import { NO_EVENTS_HINT, shownPlace } from '../../terminal/places';
import { plural, print, safe } from '../../terminal/print';
import type { Gain, Typo } from './gains';

interface Outcome {
  gains: Gain[];
  typos: Typo[];
  left: Finding[];
  /** The calls that seem to send events which were not added. */
  unread: Finding[];
  typeFiles: string[];
  dryRun: boolean;
}

const SECTION_NAMES = { common: '(every event)', scoped: '(scopes)' };

/** One word for a shell. Double quotes serve on Windows too, unless a POSIX shell would read inside. */
function shellWord(text: string): string {
  if (/^[\w:.-]+$/.test(text)) return text;
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", `'\\''`)}'` : `"${text}"`;
}

function typeOf(schema: Schema): string {
  return (typeof schema === 'object' && [schema.type ?? []].flat().join(' or ')) || 'any type';
}

function printGains(gains: Gain[]): void {
  const groups = groupBy(gains, (it) => (it.section ? SECTION_NAMES[it.section] : safe(it.event)));
  for (const [name, group] of [...groups].sort(([a], [b]) => compareText(a, b))) {
    const properties = group.flatMap(({ property, schema, value }) => {
      const added = value === undefined ? typeOf(schema) : safe(JSON.stringify(value));
      return property === undefined ? [] : `\n  ${pc.green('+')} ${safe(property)}: ${added}`;
    });
    print(
      `${group[0]!.property === undefined ? pc.green('+') : ' '} ${name}${properties.join('')}`,
    );
  }
}

function summaryOf({ gains, dryRun }: Outcome, file: string): string {
  if (!gains.length) return `Nothing to add to ${file}.`;
  const events = gains.filter((it) => it.property === undefined).length;
  const values = gains.filter((it) => it.value !== undefined).length;
  const properties = plural(gains.length - events - values, 'property', 'properties');
  const rest = values ? `, ${properties} and ${plural(values, 'value')}` : ` and ${properties}`;
  return `${dryRun ? 'Would add' : 'Added'} ${plural(events, 'event')}${rest} to ${file}.`;
}

function describeTypo({ event, property, name, meant, place }: Typo, root: string): string[] {
  const where = place ? `${shownPlace(root, place)} ` : '';
  const within = property === undefined ? '' : `In ${JSON.stringify(event)}: `;
  return [
    where + safe(`${within}${JSON.stringify(name)} looks like a typo of ${JSON.stringify(meant)}.`),
    safe(`  Correct it, or run: trackcue sync --accept ${shellWord(name)}`),
  ];
}

export function printOutcome(project: Project, survey: Survey, outcome: Outcome): void {
  const { gains, typos, left, unread, typeFiles, dryRun } = outcome;
  const { root, lexiconFile } = project;
  printGains(gains);
  print(summaryOf(outcome, safe(shownPath(lexiconFile))));
  for (const file of typeFiles)
    print(`${dryRun ? 'Would refresh' : 'Refreshed'} ${safe(shownPath(file))}.`);
  for (const line of describeGaps(survey)) print(safe(line));
  for (const it of unread) print(`${shownPlace(root, it)} ${safe(it.message)}`);
  if (!survey.sites.length && !unread.length) print(NO_EVENTS_HINT);

  if (typos.length) print(pc.yellow('\nLeft out:'));
  // A wrapper's typo is in every event, and is mended in one place.
  for (const [first] of groupBy(typos, (it) => JSON.stringify([it.place, it.name])).values())
    describeTypo(first!, root).forEach((it) => print(it));
  if (left.length) print(pc.yellow('\nChange the code or the Lexicon; sync loosens nothing:'));
  for (const it of left) print(`${shownPlace(root, it)} ${safe(it.message)}`);
}
