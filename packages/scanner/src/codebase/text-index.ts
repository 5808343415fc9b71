import { memoize, once } from '../memoize';

/**
 * Most words that are searched for have one of these, so a few passes narrow the files for all.
 * One pattern would be slower, because its shortest stem limits how far a search can skip.
 */
const STEMS = [
  /[Tt]rack|[Cc]apture|nalytics|dataLayer|sendG[AT]|angulartics|react-g[at]|[gma]Event/,
  /lausible|FullStory|sa_event|pushTag|\/api-logs|[de]Action|matomo|umami|alloy/,
  /gtag|_paq|fbq|[vg]a\(|\.tl\(/,
];

/** How far from its stem such a word may reach. */
const REACH = 32;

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
    const texts =
      STEMS.some((it) => it.test(part)) && part.length <= REACH ? this.excerpts() : this.texts;
    const files: string[] = [];
    for (const [file, text] of texts) if (text.includes(part)) files.push(file);
    return files;
  });

  /** For each file that has a stem, only the text around its stems. */
  private readonly excerpts = once(() => {
    const patterns = STEMS.map((it) => new RegExp(it, 'g'));
    const excerpts = new Map<string, string>();
    for (const [file, text] of this.texts) {
      let excerpt = '';
      for (const stems of patterns) {
        for (let found = stems.exec(text); found; found = stems.exec(text)) {
          excerpt += `${text.slice(Math.max(0, found.index - REACH), found.index + REACH)}\n`;
        }
      }
      if (excerpt) excerpts.set(file, excerpt);
    }
    return excerpts;
  });

  /** The files that may use an identifier. `clue` narrows them to those with that text too. */
  using(word: string, clue = word): string[] {
    const pattern = asCode(word);
    return this.containing(clue).filter((file) => pattern.test(this.texts.get(file)!));
  }
}
