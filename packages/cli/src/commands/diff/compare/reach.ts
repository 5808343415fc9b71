import { basename } from 'node:path';
import { homesOf, type Site, type Survey } from '@trackcue/scanner';
import type { ChangedText } from '../changed-files';
import { exportsAffected, isPlain, statementsOf, statementsOnlyIn, wordsIn } from './statements';

/** Up to this many sites, it costs little to compare the data of them all. */
const SMALL_APP = 100;
/** A change to so many exports reaches nearly every event. */
const MAX_NAMES = 2000;

/** What adds to the data of events that are written elsewhere, or says where imports lead. */
const SUPPLIER = /[tT]rackScope|createTracker|\.register(Once)?\(/;
const SETTINGS = /^[jt]sconfig.*\.json$/;

function patternOf(names: Set<string>): RegExp {
  const options = [...names].map((it) => it.replace(/[^\w]/g, '\\$&'));
  return new RegExp(`(?<![\\w$])(?:${options.join('|') || '(?!)'})(?![\\w$])`);
}

/**
 * Gives the test of whether a change may reach a site's data. Following all the data of a large app
 * takes several times as long as a scan, so this goes by the text: the files on the site's way to
 * its sink are changed, or import a change (also through one plain helper), or changed code calls
 * the function around the site.
 */
export function reachOf(
  changed: ChangedText[],
  { sites, codebase }: Survey,
): (site: Site) => boolean {
  const isWide = ({ path, oldText, text }: ChangedText): boolean =>
    SETTINGS.test(basename(path)) || SUPPLIER.test(oldText) || SUPPLIER.test(text);
  if (sites.length <= SMALL_APP || changed.some(isWide)) return () => true;

  const names = new Set<string>();
  const called = new Set<string>();
  function spread(
    file: string,
    text: string,
    statements: string[],
    passesOn?: typeof isPlain,
  ): void {
    for (const name of exportsAffected(file, text, statements, passesOn)) names.add(name);
    for (const word of statements.flatMap(wordsIn)) called.add(word);
  }
  for (const { path, oldText, text } of changed) {
    spread(path, oldText, statementsOnlyIn(oldText, text));
    spread(path, text, statementsOnlyIn(text, oldText));
  }
  if (names.size > MAX_NAMES) return () => true;
  const direct = patternOf(names);
  for (const [file, text] of codebase.index.texts) {
    const users = direct.test(text) ? statementsOf(text).filter((it) => direct.test(it)) : [];
    if (users.length) spread(file, text, users, isPlain);
  }
  if (names.size > MAX_NAMES) return () => true;

  const indirect = patternOf(names);
  const texts = new Set(changed.flatMap((it) => [it.oldText, it.text]));
  const answers = new Map<string, boolean>();
  function isTouched(text: string): boolean {
    if (!answers.has(text)) answers.set(text, texts.has(text) || indirect.test(text));
    return answers.get(text)!;
  }
  return (site) => {
    const homes = homesOf(site);
    return homes.texts.some(isTouched) || homes.names.some((it) => called.has(it));
  };
}

/** The words that the changed files have more or fewer of. */
export function changedWords(changed: ChangedText[]): Set<string> {
  const balance = new Map<string, number>();
  for (const { oldText, text } of changed) {
    for (const word of wordsIn(oldText)) balance.set(word, (balance.get(word) ?? 0) - 1);
    for (const word of wordsIn(text)) balance.set(word, (balance.get(word) ?? 0) + 1);
  }
  return new Set([...balance].filter(([, sum]) => sum).map(([word]) => word));
}
