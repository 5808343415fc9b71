import { isDeepStrictEqual } from 'node:util';
import { isRecord, own } from '@trackcue/core/internal';
import type { Node, Pair, YAMLMap } from 'yaml';
import { keepOrder, matchItems } from './keep-order';
import { library } from './libraries';
import { printYaml, type YamlEdits } from './print-yaml';
import { editableYamlTree, isMergeKey, keyOf } from './yaml-tree';

type Data = Record<string, unknown>;

export function yamlComments(text: string): string[] {
  if (!text.includes('#')) return [];
  const { Lexer } = library('yaml');
  const tokens = [...new Lexer().lex(text)];
  // The lexer puts this mark before a scalar, which may start with "#" too.
  return tokens.filter((token, at) => token.startsWith('#') && tokens[at - 1] !== '\x1f');
}

export function toYaml(value: unknown): string {
  return editYaml('', null, value);
}

/** Makes YAML text hold `value`, with its comments, its order and the aliases that still hold. */
export function editYaml(text: string, old: unknown, value: unknown): string {
  const { isAlias, isMap, isNode, isScalar, isSeq, visit } = library('yaml');
  const tree = editableYamlTree(text);
  /** Anchors whose value is no longer what their aliases should have. */
  const stale = new Set<string>();
  const edits: YamlEdits = { original: new Map(), untouched: new Set() };

  function create(wanted: unknown, replaced?: unknown): Node {
    const node = tree.createNode(wanted, { aliasDuplicateObjects: false }) as Node;
    visit(node, {
      // Unquoted, this name would be read as a merge.
      Scalar: (_key, it) => void (it.value === '<<' && (it.type = 'QUOTE_DOUBLE')),
    });
    if (!isNode(replaced)) return node;
    retire(replaced);
    const { comment, commentBefore, spaceBefore } = replaced;
    return Object.assign(node, { comment, commentBefore, spaceBefore });
  }

  function retire(node: unknown): void {
    if (isNode(node))
      visit(node, { Value: (_key, it) => void (it.anchor && stale.add(it.anchor)) });
  }

  function usesStale(node: unknown): boolean {
    let found = false;
    if (stale.size && isNode(node))
      visit(node, { Alias: (_key, it) => void (found ||= stale.has(it.source)) });
    return found;
  }

  function editPair(pair: Pair, was: unknown, wanted: unknown): Pair {
    if (isDeepStrictEqual(was, wanted) && !usesStale(pair.value)) edits.untouched.add(pair);
    else pair.value = edit(pair.value, was, wanted);
    return pair;
  }

  function edit(node: unknown, was: unknown, wanted: unknown): unknown {
    const isSame = isDeepStrictEqual(was, wanted);
    if (isSame && !usesStale(node)) return node;
    if (!isSame && isNode(node) && !isAlias(node) && node.anchor) stale.add(node.anchor);
    if (isMap(node) && isRecord(was) && isRecord(wanted)) editMap(node, was, wanted);
    else if (isSeq(node) && Array.isArray(was) && Array.isArray(wanted)) {
      const places = matchItems(was, wanted);
      const isMoved = places.some((at, index) => at >= 0 && at !== index);
      node.items.forEach((item, at) => (isMoved || !places.includes(at)) && retire(item));
      node.items = places.map((at, index) =>
        at < 0 ? create(wanted[index]) : edit(node.items[at], was[at], wanted[index]),
      );
    } else if (isScalar(node) && typeof was === 'string' && typeof wanted === 'string') {
      node.value = wanted;
    } else return create(wanted, node);
    return node;
  }

  function editMap(map: YAMLMap, was: Data, wanted: Data): void {
    // The library gives the comment above a first key to the map, where a new key would take it.
    const first = map.items[0]?.key;
    if (isNode(first) && !map.flow && !first.commentBefore && map.commentBefore)
      [first.commentBefore, map.commentBefore] = [map.commentBefore, undefined];
    const merges = map.items.filter(isMergeKey);
    const pairs = new Map(map.items.filter((it) => !isMergeKey(it)).map((it) => [keyOf(it), it]));
    for (const [key, pair] of pairs) if (!Object.hasOwn(wanted, key)) retire(pair.value);
    // A merge cannot leave a key out, so it is written out in full when one goes.
    const keepsMerges =
      Object.keys(was).every((key) => Object.hasOwn(wanted, key)) &&
      !merges.some((pair) => usesStale(pair.value));
    for (const pair of merges) {
      if (keepsMerges) edits.untouched.add(pair);
      else retire(pair.value);
    }
    const items = keepOrder([...pairs.keys()], Object.keys(wanted)).flatMap((key) => {
      const pair = pairs.get(key);
      if (pair) return editPair(pair, was[key], wanted[key]);
      const isMerged = keepsMerges && isDeepStrictEqual(own(was, key), wanted[key]);
      return isMerged ? [] : tree.createPair(create(key), create(wanted[key]));
    });
    if (!map.items.length) map.flow = false;
    if (keepsMerges) for (const pair of merges) items.splice(map.items.indexOf(pair), 0, pair);
    edits.original.set(map, map.items);
    map.items = items;
  }

  tree.contents = edit(tree.contents, old, value) as Node;
  return printYaml(text, tree, edits);
}
