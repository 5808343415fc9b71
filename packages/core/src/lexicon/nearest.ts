/** Edits between two strings, a swap of neighbours counting as one. */
export function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        previous[j]! + 1,
        row[j - 1]! + 1,
        previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (older[j - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length]!;
}

const fold = (name: string): string => name.toLowerCase().replace(/[\s_:.-]/g, '');

/** A node of a trie of folded names. */
interface Prefix {
  letter: string;
  depth: number;
  longer: Prefix[];
  /** The index of the first candidate that ends here. */
  rank?: number;
}

function trieOf(names: string[]): Prefix {
  const root: Prefix = { letter: '', depth: 0, longer: [] };
  names.forEach((name, rank) => {
    let prefix = root;
    for (const letter of fold(name).split('')) {
      const { longer, depth } = prefix;
      const known = longer.find((it) => it.letter === letter);
      prefix = known ?? { letter, depth: depth + 1, longer: [] };
      if (!known) longer.push(prefix);
    }
    prefix.rank ??= rank;
  });
  return root;
}

/**
 * The rank of the first name within `limit` edits, or Infinity. Names that start alike share their
 * rows of the edit table, of which only the band around the diagonal can stay within the limit.
 */
function firstWithin(root: Prefix, wanted: string, limit: number): number {
  const rows: number[][] = [];
  const letters: string[] = [];
  const pending = [root];
  let first = Infinity;
  while (pending.length) {
    const { letter, depth, longer, rank = Infinity } = pending.pop()!;
    const row = (rows[depth] ??= []);
    const above = rows[depth - 1]!;
    let least = Infinity;
    letters[depth] = letter;
    for (let at = 0; at <= 2 * limit; at++) {
      const column = depth + at - limit;
      let edits = column < 0 || column > wanted.length ? limit + 1 : depth + column;
      if (depth && column > 0 && column <= wanted.length) {
        const isSwap = letter === wanted[column - 2] && letters[depth - 1] === wanted[column - 1];
        edits = Math.min(
          above[at]! + (letter === wanted[column - 1] ? 0 : 1),
          (at < 2 * limit ? above[at + 1]! : limit) + 1,
          (at ? row[at - 1]! : limit) + 1,
          (isSwap ? rows[depth - 2]![at]! : limit) + 1,
        );
      }
      least = Math.min(least, (row[at] = edits));
      if (column === wanted.length && edits <= limit) first = Math.min(first, rank);
    }
    if (least <= limit) for (const prefix of longer) pending.push(prefix);
  }
  return first;
}

export type NearestName = (name: string) => string | undefined;

/**
 * Finds the candidate that a name is probably a slip for, ignoring case and separators. A question
 * does not cost a look at every candidate.
 */
export function nearestAmong(candidates: Iterable<string>, maxEdits = 3): NearestName {
  const names = [...candidates];
  const root = trieOf(names);
  return (name) => {
    const wanted = fold(name);
    let match: string | undefined;
    for (let limit = 0; limit <= Math.min(maxEdits, (wanted.length + 1) / 4); limit++)
      match ??= names[firstWithin(root, wanted, limit)];
    return match;
  };
}

/** ` Did you mean "x"?`, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string> | NearestName): string {
  const match = (typeof candidates === 'function' ? candidates : nearestAmong(candidates))(name);
  return match === undefined ? '' : ` Did you mean ${JSON.stringify(match)}?`;
}
