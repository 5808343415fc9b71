import type { Document, Node, Pair, ToStringOptions, YAMLMap } from 'yaml';
import { library } from './libraries';

/** What was done to a tree since it was parsed. */
export interface YamlEdits {
  /** The pairs that each edited map had. */
  original: Map<unknown, Pair[]>;
  /** The pairs that are still as they were typed. */
  untouched: Set<Pair>;
}

/** A pair's whole lines: from the comments above it, to those above the next. */
interface Span {
  start: number;
  keyLine: number;
  end: number;
}

/** A block scalar that keeps its final line breaks, which makes blank lines a part of its value. */
const KEEPS_BLANK_LINES = /[|>]\d?\+\d?[ \t]*(#.*)?$/m;

function styleOf(text: string): ToStringOptions {
  return {
    lineWidth: 0,
    indent: /^ +(?=[^\s#-])/m.exec(text)?.[0].length ?? 2,
    indentSeq: !/^( *)[^\s#-].*:\n\1- /m.test(text),
    flowCollectionPadding: !/\[\S/.test(text),
    // A pair is printed by itself, away from the anchors that it uses.
    verifyAliasOrder: false,
  };
}

/**
 * The text of an edited tree. The library would lay out the whole file anew, so it prints only the
 * pairs that changed, and all other lines are copied.
 */
export function printYaml(source: string, tree: Document, edits: YamlEdits): string {
  const { Document, isMap, YAMLMap } = library('yaml');
  const text = source.endsWith('\n') ? source : `${source}\n`;
  const style = styleOf(text);
  const blankIsValue = KEEPS_BLANK_LINES.test(text);

  const lineStart = (offset: number): number => offset && text.lastIndexOf('\n', offset - 1) + 1;
  const keyLineOf = ({ key }: Pair): number => lineStart((key as Node).range![0]);
  const isEditedBlock = (node: unknown): node is YAMLMap =>
    isMap(node) && !node.flow && !!node.items.length && !!edits.original.get(node)?.length;

  function indentOf(map: YAMLMap): number {
    const start = keyLineOf(edits.original.get(map)![0]!);
    return text.slice(start, text.indexOf('\n', start)).search(/\S/);
  }

  /** Goes up over blank lines, and over comments that are not indented further. */
  function aboveComments(offset: number, indent: number): number {
    while (offset > 0) {
      const line = text.slice(lineStart(offset - 1), offset);
      const column = line.search(/\S/);
      if (column < 0 ? blankIsValue : line[column] !== '#' || column > indent) break;
      offset -= line.length;
    }
    return offset;
  }

  function spansOf(map: YAMLMap, start: number, end: number): Map<Pair, Span> {
    const pairs = edits.original.get(map)!;
    const indent = indentOf(map);
    const starts = pairs.map((it, at) => (at ? aboveComments(keyLineOf(it), indent) : start));
    return new Map(
      pairs.map((it, at) => [
        it,
        { start: starts[at]!, keyLine: keyLineOf(it), end: starts[at + 1] ?? end },
      ]),
    );
  }

  const scratch = new Document(null, { schema: 'core' });
  function printAnew(pair: Pair, indent: number): string {
    Object.assign(pair.key as Node, { commentBefore: undefined, spaceBefore: false });
    scratch.contents = Object.assign(new YAMLMap(), { items: [pair] }) as never;
    return scratch.toString(style).replace(/(?<=^|\n)(?=[^\n])/g, ' '.repeat(indent));
  }

  function printOld(pair: Pair, { start, keyLine, end }: Span, indent: number): string {
    if (edits.untouched.has(pair)) return text.slice(start, end);
    const { value } = pair;
    if (!isEditedBlock(value)) return text.slice(start, keyLine) + printAnew(pair, indent);
    const body = aboveComments(keyLineOf(edits.original.get(value)![0]!), indentOf(value));
    return text.slice(start, body) + printMap(value, body, end);
  }

  function printMap(map: YAMLMap, start: number, end: number): string {
    const spans = spansOf(map, start, end);
    const indent = indentOf(map);
    const [, ...later] = spans.values();
    const gap = later.length && later.every((it) => text[it.start] === '\n') ? '\n' : '';
    const firstOld = map.items.findIndex((it) => spans.has(it));
    const parts = map.items.map((pair, at) => {
      const span = spans.get(pair);
      if (span) return printOld(pair, span, indent);
      return at < firstOld ? printAnew(pair, indent) + gap : gap + printAnew(pair, indent);
    });
    return parts.join('');
  }

  const root = tree.contents;
  if (!isEditedBlock(root)) return tree.toString(style);
  const start = keyLineOf(edits.original.get(root)![0]!);
  const end = aboveComments(/^\.\.\.(\s|$)/m.exec(text)?.index ?? text.length, indentOf(root));
  const printed = text.slice(0, start) + printMap(root, start, end) + text.slice(end);
  const endsAsBefore = printed.endsWith(text.slice(lineStart(text.length - 1)));
  return source !== text && endsAsBefore ? printed.slice(0, -1) : printed;
}
