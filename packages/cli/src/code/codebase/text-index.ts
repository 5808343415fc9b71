import { memoize, once } from '../memoize';

/** Most words that are searched for have one of these, so one pass narrows the files for all. */
const STEMS =
  /[Tt]rack|[Cc]apture|nalytics|gtag|dataLayer|logEvent|sendG[AT]|angulartics|react-g[at]/;

/** Matches a word where code could use it, and so passes over most prose in comments. */
function asCode(word: string): RegExp {
  const escaped = word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const isWhole = `(?![\\w$])(?<!(?:[\\w$]|\\w-|console\\.)${escaped})`;
  const followsSign = `(?<=(?:[<.]|[=:?|&(,{]\\s*|=>\\s*|(?:return|default|as) )${escaped})`;
  const precedesSign = '(?=\\s*[(,;:})\\]=<?!]|\\.\\w|\\s+(?:as|from)\\b)';
  return new RegExp(`${escaped}${isWhole}(?:${followsSign}|${precedesSign})`);
}

/** The project's text. Searching it is far cheaper than parsing it, so few files are parsed. */
export class TextIndex {
  constructor(readonly texts: Map<string, string>) {}

  readonly containing = memoize((part: string): string[] => {
    const files = STEMS.test(part) ? this.withStems() : [...this.texts.keys()];
    return files.filter((file) => this.texts.get(file)!.includes(part));
  });

  private readonly withStems = once(() =>
    [...this.texts].filter(([, text]) => STEMS.test(text)).map(([file]) => file),
  );

  /** The files that may use an identifier. `clue` narrows them to those with that text too. */
  using(word: string, clue = word): string[] {
    const pattern = asCode(word);
    return this.containing(clue).filter((file) => pattern.test(this.texts.get(file)!));
  }
}
