import { memoize, once } from '../memoize';
import { GramFilter, gramsOf } from './gram-filter';
import type { SharedFiles } from './shared-files';

export const escapeRegExp = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Matches a word where code could use it, and so passes over most prose in comments. */
function asCode(word: string): RegExp {
  const escaped = escapeRegExp(word);
  const isWhole = `(?![\\w$])(?<!(?:[\\w$]|\\w-|console\\.)${escaped})`;
  const followsSign = `(?<=(?:[<.]|[=:?|&(,{]\\s*|=>\\s*|(?:return|default|as) )${escaped})`;
  const precedesSign = '(?=\\s*[(,;:})\\]=<?!]|\\.\\w|[\'"]\\]|\\s+(?:as|from)\\b)';
  return new RegExp(`${escaped}${isWhole}(?:${followsSign}|${precedesSign})`);
}

/** The project's text. Searching it is far cheaper than parsing it, so few files are parsed. */
export class TextIndex {
  constructor(
    readonly texts: Map<string, string>,
    private readonly shared?: SharedFiles,
  ) {}

  private readonly entries = once(() =>
    Array.from(this.texts, ([file, text]) => ({
      file,
      text,
      filter: this.shared?.filterOf(file, text) ?? new GramFilter(text),
    })),
  );

  private search(part: string, test: (text: string) => boolean): string[] {
    const grams = gramsOf(part);
    return this.entries()
      .filter((it) => it.filter.mayHave(grams) && test(it.text))
      .map((it) => it.file);
  }

  readonly containing = memoize((part: string) => this.search(part, (it) => it.includes(part)));

  /** The files that have a text, followed by what a pattern matches. */
  matching(part: string, rest: string): string[] {
    const pattern = new RegExp(escapeRegExp(part) + rest);
    return this.search(part, (it) => pattern.test(it));
  }

  private readonly users = memoize((word: string) => {
    const pattern = asCode(word);
    return memoize((clue: string) =>
      this.containing(clue).filter((file) => pattern.test(this.texts.get(file)!)),
    );
  });

  /** The files that may use an identifier. `clue` narrows them to those with that text too. */
  using(word: string, clue = word): string[] {
    return this.users(word)(clue);
  }
}
