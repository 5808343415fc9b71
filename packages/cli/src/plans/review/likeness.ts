import { hasAction } from '../text/names';
import { foldWords } from '../text/words';

/** A spelling is a plan's own once this share of its names has it. */
const USUAL_SHARE = 0.2;

/** The habits of a plan's names, by which to tell whether another name belongs with them. */
export class Likeness {
  private readonly spellings = new Map<string, number>();
  private readonly firstWords = new Set<string>();
  private readonly lastWords = new Set<string>();

  constructor(private readonly names: string[]) {
    for (const name of names) {
      const spelling = spellingOf(name);
      this.spellings.set(spelling, (this.spellings.get(spelling) ?? 0) + 1);
      const words = foldWords(name).split(' ');
      if (words.length < 2) continue;
      this.firstWords.add(words[0]!);
      this.lastWords.add(words.at(-1)!);
    }
  }

  isSpeltAlike(name: string): boolean {
    const count = (spelling: string): number => this.spellings.get(spelling) ?? 0;
    const spelling = spellingOf(name);
    const all = this.names.length;
    // One word in lower case fits any spelling that has no capital first.
    return spelling === 'word'
      ? all - count('capitals') - count('title') >= all * USUAL_SHARE
      : count(spelling) >= (all - count('word')) * USUAL_SHARE;
  }

  /** Whether it ends as one of the names does, or starts as one and says that something happens. */
  isWordedAlike(name: string): boolean {
    const words = foldWords(name).split(' ');
    return (
      words.length > 1 &&
      (this.lastWords.has(words.at(-1)!) || (this.firstWords.has(words[0]!) && hasAction(name)))
    );
  }
}

function spellingOf(source: string): string {
  const name = source.replace(/^([$_]+|\[[\w -]+\] )/, '');
  if (/^\p{Lu}/u.test(name)) return /\p{Ll}/u.test(name) ? 'title' : 'capitals';
  // The mark between the largest parts, as the dot is in `cart.item_added`.
  const mark = [...' /:._-'].find((it) => name.includes(it));
  if (mark) return mark;
  return /\p{Lu}/u.test(name) ? 'camel' : 'word';
}
