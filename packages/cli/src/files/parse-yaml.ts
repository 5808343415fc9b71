import { isRecord, setOwn } from '@trackcue/core/internal';
import type { Node, YAMLMap } from 'yaml';
import { type DataDocument, duplicateKey } from './document';
import { fileError, lineAt } from './file-error';
import { library } from './libraries';
import { LIMITS, TOO_DEEP } from './limits';
import { lineFinder, type Member } from './lines';
import { isMergeKey, keyOf, yamlTree } from './yaml-tree';

type Refuse = (node: unknown, cause: string) => never;

const offsetOf = (node: unknown): number => (node as Node | null)?.range?.[0] ?? 0;

export function parseYaml(file: string, text: string): DataDocument {
  const tree = yamlTree(file, text);
  const lineOfNode = (node: unknown): number => lineAt(text, offsetOf(node));
  const refuse: Refuse = (node, cause) => {
    throw fileError(file, lineOfNode(node), cause);
  };
  return {
    file,
    value: toValue(tree.contents, refuse, lineOfNode),
    lineOf: lineFinder(text, () => memberAt(tree.contents), membersOf),
  };
}

/**
 * Not the library's `toJS`, whose guard counts an anchor's uses: a real plan uses one thousands of
 * times. This counts the values that aliases add.
 */
function toValue(root: unknown, refuse: Refuse, lineOf: (node: unknown) => number): unknown {
  const { isAlias, isMap, isNode, isScalar, isSeq } = library('yaml');
  const anchors = new Map<string, unknown>();
  let repeated = 0;

  function copy(value: unknown, depth: number, alias: Node): unknown {
    if (depth > LIMITS.depth) refuse(alias, TOO_DEEP);
    if (++repeated > LIMITS.repeatedValues) {
      const limit = LIMITS.repeatedValues.toLocaleString('en-US');
      refuse(alias, `The aliases repeat more than ${limit} values, which is the limit.`);
    }
    if (Array.isArray(value)) return value.map((item) => copy(item, depth + 1, alias));
    if (!isRecord(value)) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, copy(item, depth + 1, alias)]),
    );
  }

  function convertMap(map: YAMLMap, depth: number): object {
    const record: Record<string, unknown> = {};
    const seen = new Map<string, unknown>();
    for (const pair of map.items) {
      const value = convert(pair.value, depth + 1);
      if (isMergeKey(pair)) {
        for (const source of [value].flat()) {
          if (!isRecord(source)) refuse(pair.key, '"<<" can only merge a map, or a list of maps.');
          for (const [key, item] of Object.entries(source))
            if (!Object.hasOwn(record, key)) setOwn(record, key, item);
        }
        continue;
      }
      if (!isScalar(pair.key)) refuse(pair.key, 'A key must be plain text. Put it in quotes.');
      const key = keyOf(pair);
      if (seen.has(key)) refuse(pair.key, duplicateKey(key, lineOf(seen.get(key))));
      seen.set(key, pair.key);
      setOwn(record, key, value);
    }
    return record;
  }

  function convert(node: unknown, depth: number): unknown {
    if (!isNode(node)) return null;
    if (depth > LIMITS.depth) refuse(node, TOO_DEEP);
    if (isAlias(node)) {
      if (anchors.has(node.source)) return copy(anchors.get(node.source), depth, node);
      refuse(node, `*${node.source} needs an anchor &${node.source} that ends before it.`);
    }
    let value: unknown;
    if (isMap(node)) value = convertMap(node, depth);
    else value = isSeq(node) ? node.items.map((item) => convert(item, depth + 1)) : node.value;
    if (node.anchor) anchors.set(node.anchor, value);
    return value;
  }

  return convert(root, 0);
}

const memberAt = (node: unknown, key = node): Member<unknown> => ({ node, offset: offsetOf(key) });

function membersOf(node: unknown): [string, Member<unknown>][] {
  const { isMap, isSeq } = library('yaml');
  if (isMap(node)) return node.items.map((it) => [keyOf(it), memberAt(it.value, it.key)]);
  return isSeq(node) ? node.items.map((it, at) => [String(at), memberAt(it)]) : [];
}
