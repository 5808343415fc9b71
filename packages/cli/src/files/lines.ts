import type { DataDocument } from './document';

/** A value in a syntax tree, and where it starts: at its key, if it has one. */
export interface Member<Node> {
  node: Node;
  offset: number;
  inside?: Map<string, Member<Node>>;
}

/** A document's `lineOf`. It indexes what it passes, since `check` may ask for every event. */
export function lineFinder<Node>(
  text: string,
  root: () => Member<Node>,
  membersOf: (node: Node) => [string, Member<Node>][],
): DataDocument['lineOf'] {
  let top: Member<Node> | undefined;
  let breaks: number[] | undefined;
  return (path) => {
    let member = (top ??= root());
    for (const step of path) {
      const next = (member.inside ??= new Map(membersOf(member.node))).get(String(step));
      if (!next) break;
      member = next;
    }
    breaks ??= Array.from(text.matchAll(/\n/g), (it) => it.index);
    return countBelow(breaks, member.offset) + 1;
  };
}

function countBelow(sorted: number[], limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
