import { relative } from 'node:path';
import colors from 'picocolors';
import { describeChange } from '../lexicon/changes';
import { plural, print, printJson, safe } from '../terminal/print';
import type { ImportResult } from './apply-plan';
import type { Note } from './notes';
import type { Place } from './spot';

export type OutputFormat = 'text' | 'json';

const MAX_PLACES = 3;
/** Each of these is a name to check, so few may be hidden. */
const MAX_REMARKED_PLACES = 30;
const MAX_NAMES = 10;

export function printImport(result: ImportResult, format: OutputFormat): void {
  if (format === 'json') return printJson(result);
  const { changes, kept, isNew } = result;
  const counts = `${plural(result.events, 'event')}, ${plural(result.properties, 'property', 'properties')}`;
  print(safe(`Read ${result.source} (${result.format}): ${counts}.`));
  printNotes('Not carried over', result.omitted, result.source, MAX_PLACES);
  printNotes('Worth a look', result.remarks, result.source, MAX_REMARKED_PLACES);
  if (!isNew) printSection('Changes', changes.map(describeChange));
  print();
  if (kept.length)
    print(safe(`Kept ${plural(kept.length, 'local event')}: ${firstOf(kept, MAX_NAMES)}.`));
  const doubts = result.remarks.reduce((sum, { places }) => sum + places.length, 0);
  if (doubts) print(`Check ${plural(doubts, 'place')} under "Worth a look".`);
  print(safe(outcomeOf(result)));
}

export function printSection(title: string, lines: string[]): void {
  if (lines.length)
    print(`\n${colors.bold(`${title}:`)}\n${lines.map((it) => `  ${it}`).join('\n')}`);
}

function printNotes(title: string, notes: Note[], source: string, limit: number): void {
  const lines = notes.map(({ message, places }) => {
    const shown = places.map((place) => describePlace(place, source)).filter(Boolean);
    const where = shown.length ? `: ${firstOf(shown, limit)}` : '';
    return `- ${safe(message)}${colors.dim(safe(where))}`;
  });
  printSection(title, lines);
}

/** The report has named the source, so only a file inside it is named again. */
function describePlace({ file, line, within }: Place, source: string): string {
  const inside = relative(source, file);
  const position = inside ? `${inside}${line ? `:${line}` : ''}` : line && `line ${line}`;
  return position && within ? `${position} (${within})` : position || within || '';
}

function firstOf(items: string[], count: number): string {
  const rest = items.length - count;
  return items.slice(0, count).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

function outcomeOf({ lexicon, isNew, written, changes }: ImportResult): string {
  if (!isNew && !changes.length) return `${lexicon} is up to date.`;
  if (!written) return `This was a dry run: ${lexicon} was not written.`;
  return isNew ? `Wrote ${lexicon}.` : `Made ${plural(changes.length, 'change')} to ${lexicon}.`;
}
