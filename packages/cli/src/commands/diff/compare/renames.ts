import { parseTriggerFromEvent } from '@trackcue/core';
import type { CodeVersion, VersionSite } from '@trackcue/scanner';
import { groupBy } from '../../../group-by';
import { typoFinder, wordsOf } from '../../../lexicon/spelling';
import { quote } from '../change';
import type { EventVersion } from './event-version';

/** What an event may keep when it is renamed. */
interface Traits {
  name: string;
  description?: string;
  words: string[];
  keys: string[];
  files: string[];
  surroundings: string[];
}

/** How many lines above a call tell where in its file it stands. */
const LINES_ABOVE = 2;
const STRING = /(['"`])(.*?)\1/g;

/** What an old and a new event may have in common, the most telling first. */
const CLUES: ((event: Traits) => unknown[])[] = [
  ({ description }) => (description ? [description] : []),
  ({ surroundings, keys }) => surroundings.map((it) => [it, keys]),
  ({ surroundings, words }) => surroundings.flatMap((it) => words.map((word) => [it, word])),
  ({ files, keys, words }) => (keys.length ? words.map((word) => [files, keys, word]) : []),
  ({ files, keys }) => (keys.length > 1 ? [[files, keys]] : []),
  ({ files, words }) =>
    files.length && words.length > 2 ? words.map((_, at) => [files, words.toSpliced(at, 1)]) : [],
];

/** A neighbour may have been renamed too, so the `changing` names are left out. */
function surroundingsOf(
  { place }: VersionSite,
  { linesOf }: CodeVersion,
  changing: Set<string>,
): string {
  const lines = linesOf(place.file);
  const above: string[] = [];
  for (let at = place.line - 2; at >= 0 && above.length < LINES_ABOVE; at--)
    if (lines[at]!.trim()) above.push(lines[at]!);
  const code = [...above, lines[place.line - 1]!.slice(0, place.column - 1)]
    .join('')
    .replace(STRING, (_all, _quote, text: string) => (changing.has(text) ? '' : text));
  return quote([place.file, code.replace(/[\s;,]/g, '')]);
}

function traitsOf({ name, sent, schema, code }: EventVersion, changing: Set<string>): Traits {
  const sites = sent?.sites ?? [];
  const keys = sent?.outlines().flatMap((it) => [...it.fields.keys()]);
  return {
    name,
    description: schema?.description,
    words: wordsOf(name).slice(0, parseTriggerFromEvent(name) === 'unknown' ? undefined : -1),
    keys: [...new Set(keys ?? Object.keys(schema?.properties ?? {}))].sort(),
    files: [...new Set(sites.map((it) => it.place.file))],
    surroundings: sites.map((it) => surroundingsOf(it, code!, changing)),
  };
}

/** The new name of each event that was likely renamed. A clue counts only if it fits one pair. */
export function findRenames(removed: EventVersion[], added: EventVersion[]): Map<string, string> {
  const renames = new Map<string, string>();
  const taken = new Set<string>();
  const pair = (old: string, now: string | undefined): void => {
    if (now === undefined || renames.has(old) || taken.has(now)) return;
    renames.set(old, now);
    taken.add(now);
  };
  if (!removed.length || !added.length) return renames;

  const respellingOf = typoFinder(added.map((it) => it.name));
  for (const { name } of removed) pair(name, respellingOf(name));

  const changing = new Set([...removed, ...added].map((it) => it.name));
  const olds = removed.map((it) => traitsOf(it, changing));
  const nows = added.map((it) => traitsOf(it, changing));
  for (const cluesOf of CLUES) {
    const byClue = (events: Traits[]): Map<string, { name: string }[]> =>
      groupBy(
        events.flatMap((it) =>
          [...new Set(cluesOf(it).map(quote))].map((clue) => ({ clue, name: it.name })),
        ),
        (it) => it.clue,
      );
    const heirs = byClue(nows.filter((it) => !taken.has(it.name)));
    for (const [clue, [old, otherOld]] of byClue(olds.filter((it) => !renames.has(it.name)))) {
      const [heir, otherHeir] = heirs.get(clue) ?? [];
      if (!otherOld && !otherHeir) pair(old!.name, heir?.name);
    }
  }
  return renames;
}
