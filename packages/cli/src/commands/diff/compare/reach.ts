import { basename, dirname } from 'node:path';
import { homesOf, type Site, type Survey } from '@trackcue/scanner';
import type { ChangedText } from '../changed-files';

/** Up to this many sites, it costs little to compare the data of them all. */
const SMALL_APP = 100;
/** A change to so many exports reaches nearly every event. */
const MAX_NAMES = 2000;

const WORD = /[\p{ID_Continue}$]+/gu;
const TOP_LEVEL = /\n(?=[^\s})\]>])/;
const DECLARED =
  /^(?:[a-z]+ )*?(?:function\*?|class|(?:const )?enum|const|let|var|interface|type) ([\p{ID_Continue}$]+)/u;
/** What adds to the data of events that are written elsewhere, or says where imports lead. */
const SUPPLIER = /[tT]rackScope|createTracker|\.register(Once)?\(/;
const SETTINGS = /^[jt]sconfig.*\.json$/;

const wordsIn = (text: string): string[] => text.match(WORD) ?? [];

const statementsOf = (text: string): string[] =>
  text.split(TOP_LEVEL).filter((it) => !/^(import\b|\/[/*])/.test(it));

/** The word by which an import of a file's default, or a template's component, names it. */
function stemOf(file: string): string {
  const stem = basename(file).replace(/\.\w+$/, '');
  return stem === 'index' ? basename(dirname(file)) : stem;
}

/** The statements that one text has and the other lacks. Of an enum, only those members. */
function differing(text: string, other: string): string[] {
  const [statements, lines] = [new Set(statementsOf(other)), new Set(other.split('\n'))];
  return statementsOf(text).flatMap((it) => {
    if (statements.has(it)) return [];
    if (!/^export (const )?enum /.test(it)) return it;
    const members = it.split('\n').filter((line) => !lines.has(line));
    return members.map((line) => `export const ${wordsIn(line)[0] ?? ''}`);
  });
}

/** The names by which other files use these statements, or those of the file that use them. */
function exportsAffected(file: string, text: string, statements: string[]): string[] {
  const rest = new Map(statementsOf(text).map((it) => [it, new Set(wordsIn(it))]));
  const affected = new Set(statements);
  for (const statement of affected) {
    const name = DECLARED.exec(statement)?.[1];
    for (const [other, words] of rest) if (name && words.has(name)) affected.add(other);
  }
  return [...affected].flatMap((it) => {
    if (/^export (type )?\{/.test(it))
      return wordsIn(it.slice(it.indexOf('{'), it.indexOf('}'))).filter((word) => word !== 'as');
    if (!/\.[cm]?[jt]sx?$/.test(file) || /^(export default|module\.|exports\.)/.test(it))
      return stemOf(file);
    return (it.startsWith('export') && DECLARED.exec(it)?.[1]) || [];
  });
}

function patternOf(names: Set<string>): RegExp {
  const options = [...names].map((it) => it.replace(/[^\w]/g, '\\$&'));
  return new RegExp(`(?<![\\w$])(?:${options.join('|') || '(?!)'})(?![\\w$])`);
}

/**
 * Gives the test of whether a change may reach a site's data. Following all the data of a large app
 * takes several times as long as a scan, so this goes by the text: the files on the site's way to
 * its sink are changed, or are within two imports of a change, or changed code calls into them.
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
  function spread(file: string, text: string, statements: string[]): void {
    for (const name of exportsAffected(file, text, statements)) names.add(name);
    for (const word of statements.flatMap(wordsIn)) called.add(word);
  }
  for (const { path, oldText, text } of changed) {
    spread(path, oldText, differing(oldText, text));
    spread(path, text, differing(text, oldText));
  }
  if (names.size > MAX_NAMES) return () => true;
  const direct = patternOf(names);
  for (const [file, text] of codebase.index.texts) {
    if (direct.test(text))
      spread(
        file,
        text,
        statementsOf(text).filter((it) => direct.test(it)),
      );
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
