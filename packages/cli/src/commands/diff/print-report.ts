import pc from 'picocolors';
import { groupBy } from '../../group-by';
import { plural, print, printJson, printNote, safe } from '../../terminal/print';
import { type Change, listOf, messageOf, quote } from './change';
import type { Comparison } from './compare-projects';
import type { Base } from './git/base';

interface Report extends Comparison {
  base: Base;
}

/** From so many events on, one change to a property, such as a wrapper's, is said once. */
const MIN_EVENTS_TO_JOIN = 4;
/** GitHub refuses a comment of more than 65,536 characters. */
const MAX_MARKDOWN = 60_000;
const QUOTED = /"(?:[^"\\]|\\.)*"/g;

function ownersOf(changes: Change[]): string {
  const owners = new Set(changes.flatMap((it) => (it.owner ? quote(it.owner) : [])));
  return owners.size ? ` ${owners.size > 1 ? 'Owners' : 'Owner'}: ${[...owners].join(', ')}` : '';
}

function sentencesOf(changes: Change[]): string[] {
  const keyOf = ({ property, says }: Change): string => quote([property, says]);
  const alike = groupBy(changes, keyOf);
  return changes.flatMap((change) => {
    const { property, says } = change;
    const group = alike.get(keyOf(change))!;
    if (property === undefined || group.length < MIN_EVENTS_TO_JOIN)
      return messageOf(change) + ownersOf([change]);
    if (change !== group[0]) return [];
    const events = listOf(group.map((it) => quote(it.event)));
    return `${quote(property)} in ${plural(group.length, 'event')} ${says} They are ${events}.${ownersOf(group)}`;
  });
}

function sectionsOf(changes: Change[]): [title: string, sentences: string[]][] {
  return [...groupBy(changes, (it) => (it.breaking ? 'May break a report' : 'Other changes'))].map(
    ([title, group]) => [title, sentencesOf(group)],
  );
}

function summaryOf({ base: { name, commit }, changes }: Report): string {
  const since = `since ${commit.startsWith(name) ? '' : `${quote(name)} at `}${commit.slice(0, 7)}`;
  if (!changes.length) return `No tracking changes ${since}.`;
  const breaking = changes.filter((it) => it.breaking).length;
  return `${plural(changes.length, 'tracking change')} ${since}, ${breaking.toLocaleString('en-US')} breaking.`;
}

function printText(report: Report): void {
  for (const [title, sentences] of sectionsOf(report.changes)) {
    print(pc.bold(title));
    for (const it of sentences) print(`  ${safe(it)}`);
    print();
  }
  for (const line of [summaryOf(report), ...report.notes]) print(safe(line));
}

/** Puts all that is quoted in code spans, where it can be no markup, link or mention. */
function asMarkdown(sentence: string): string {
  return sentence.replace(QUOTED, (quoted) => {
    const text = safe(JSON.parse(quoted) as string) || '""';
    const longest = (text.match(/`+/g) ?? []).reduce((most, it) => Math.max(most, it.length), 0);
    const fence = '`'.repeat(longest + 1);
    const padding = longest || /^ .* $/.test(text) ? ' ' : '';
    return fence + padding + text + padding + fence;
  });
}

function printMarkdown(report: Report): void {
  print(`### ${asMarkdown(summaryOf(report))}`);
  let room = MAX_MARKDOWN;
  for (const [title, sentences] of sectionsOf(report.changes)) {
    const lines = sentences
      .map((it) => `- ${asMarkdown(it)}`)
      .filter((it) => (room -= it.length + 1) > 0);
    const cut = sentences.length - lines.length;
    if (cut) lines.push(`- and ${cut} more, which \`trackcue diff\` lists`);
    print(`\n**${title}**\n\n${lines.join('\n')}`);
  }
  for (const note of report.notes) print(`\n> ${asMarkdown(note)}`);
}

function printAsJson({ changes, notes }: Report): void {
  printJson({
    changes: changes.map((change) => {
      const { kind, event, property, breaking, owner } = change;
      return { kind, event, property, breaking, owner, message: messageOf(change) };
    }),
  });
  for (const note of notes) printNote(safe(note));
}

export const PRINTERS = { text: printText, markdown: printMarkdown, json: printAsJson };
