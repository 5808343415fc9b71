import { memoize } from '../memoize';

/** Matches a word where code could use it, and so passes over most prose in comments. */
function asCode(word: string): RegExp {
  const escaped = word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const afterSign = `(?<=[<.=>:?|&(,{]\\s*${escaped}|(?:return|default|as) ${escaped})`;
  const beforeSign = '(?=\\s*[(,;:})\\]=<>?.!/]|\\s+(?:as|from)\\b|\\s+[[(*#]|\\s+[\\w-]+=|\\s*$)';
  return new RegExp(
    `${escaped}(?![\\w$])(?<![\\w$]${escaped}|console\\.${escaped})(?:${afterSign}|${beforeSign})`,
    'm',
  );
}

/** The project's text. Searching it is far cheaper than parsing it, so few files are parsed. */
export class TextIndex {
  constructor(readonly texts: Map<string, string>) {}

  readonly containing = memoize((part: string): string[] => {
    const files: string[] = [];
    for (const [file, text] of this.texts) if (text.includes(part)) files.push(file);
    return files;
  });

  /** The files that may use an identifier. `clue` narrows them to those with that text too. */
  using(word: string, clue = word): string[] {
    const pattern = asCode(word);
    return this.containing(clue).filter((file) => pattern.test(this.texts.get(file)!));
  }
}
