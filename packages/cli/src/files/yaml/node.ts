/** A YAML value, and where it is written: without its anchor, its tag or a comment after it. */
export interface YamlNode {
  value: unknown;
  start: number;
  end: number;
  /** A map's pairs, or a list's items. */
  members?: YamlMember[];
  /** It is written in braces or brackets. */
  isFlow?: boolean;
  anchor?: string;
  /** The anchor that it repeats. */
  alias?: string;
}

export interface YamlMember {
  /** As it was typed, so that `1.10` and `null` stay names. Absent for a list's item. */
  key?: string;
  /** Its key is `<<`, which takes in the pairs of other maps. */
  isMerge?: boolean;
  /** Where its key or its dash is. */
  start: number;
  /** Just past its colon or its dash. */
  head: number;
  node: YamlNode;
}

export function* nodesIn(node: YamlNode): Iterable<YamlNode> {
  yield node;
  for (const it of node.members ?? []) yield* nodesIn(it.node);
}
