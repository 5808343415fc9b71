import { isRecord, setOwn } from '@trackcue/core/internal';
import type { CST, Pair, ParsedNode, YAMLMap, YAMLSeq } from 'yaml';
import { duplicateKey } from '../document';
import { fileError, lineAt } from '../file-error';
import { library } from '../libraries';
import { LIMITS, TOO_DEEP } from '../limits';
import type { YamlMember, YamlNode } from './node';

type Refuse = (offset: number, cause: string) => never;

const CAUSES: Record<string, string> = {
  TAB_AS_INDENT: 'YAML is indented with spaces, not tabs.',
  MULTILINE_IMPLICIT_KEY:
    'This is not "key: value". Look for stray text, or a colon with no plain space after it.',
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation, and put text that holds ": " in quotes.',
};

/** Reads all of YAML, or throws a `CliError` with the line and the cause. */
export function readAnyYaml(file: string, text: string): YamlNode {
  const refuse: Refuse = (offset, cause) => {
    throw fileError(file, lineAt(text, offset), cause);
  };
  return toTree(parse(text, refuse), text, refuse);
}

/** The parser is fed by hand, to stop at once if it goes too deep. */
function parse(text: string, refuse: Refuse): ParsedNode | null {
  const { Composer, Lexer, Parser } = library('yaml');
  function* tokens(): Generator<CST.Token> {
    const parser = new Parser();
    for (const lexeme of new Lexer().lex(text)) {
      yield* parser.next(lexeme);
      if (parser.stack.length > LIMITS.depth * 2) refuse(parser.offset, TOO_DEEP);
    }
    yield* parser.end();
  }
  const composer = new Composer({
    schema: 'core',
    resolveKnownTags: false,
    uniqueKeys: false,
    keepSourceTokens: true,
  });
  const [document, second] = composer.compose(tokens(), true, text.length);
  const [error] = document!.errors;
  if (error) refuse(error.pos[0], CAUSES[error.code] ?? `${error.message}.`);
  if (second) refuse(second.range[0], 'A second YAML document starts here. Keep one to a file.');
  return document!.contents;
}

/** Where each item of a block list has its dash. */
function dashesOf({ srcToken }: YAMLSeq.Parsed): number[] {
  if (srcToken?.type !== 'block-seq') return [];
  const marks = srcToken.items.flatMap((it) => it.start);
  return marks.filter((it) => it.type === 'seq-item-ind').map((it) => it.offset);
}

/**
 * Not the library's `toJS`, whose guard counts an anchor's uses: a real plan uses one thousands of
 * times. This counts the values that aliases add.
 */
function toTree(root: ParsedNode | null, text: string, refuse: Refuse): YamlNode {
  const { isAlias, isMap, isScalar } = library('yaml');
  const anchors = new Map<string, unknown>();
  let repeated = 0;

  function copy(value: unknown, depth: number, offset: number): unknown {
    if (depth > LIMITS.depth) refuse(offset, TOO_DEEP);
    if (++repeated > LIMITS.repeatedValues) {
      const limit = LIMITS.repeatedValues.toLocaleString('en-US');
      refuse(offset, `The aliases repeat more than ${limit} values, which is the limit.`);
    }
    if (Array.isArray(value)) return value.map((item) => copy(item, depth + 1, offset));
    if (!isRecord(value)) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, copy(item, depth + 1, offset)]),
    );
  }

  function readPair(
    { key, value }: Pair<ParsedNode, ParsedNode | null>,
    depth: number,
  ): YamlMember {
    const [start, end] = key.range;
    if (!isScalar(key)) refuse(start, 'A key must be plain text. Put it in quotes.');
    if (key.anchor) anchors.set(key.anchor, key.value);
    const isMerge = (key.type === 'PLAIN' && key.source === '<<') || undefined;
    const head = value ? text.indexOf(':', end) + 1 : end;
    return { key: key.source, isMerge, start, head, node: read(value, head, depth) };
  }

  function readMap({ items }: YAMLMap.Parsed, depth: number): [object, YamlMember[]] {
    const members = items.map((it) => readPair(it, depth + 1));
    const record: Record<string, unknown> = {};
    const starts = new Map<string, number>();
    for (const { key = '', isMerge, start, node } of members) {
      if (!isMerge) {
        if (starts.has(key)) refuse(start, duplicateKey(key, lineAt(text, starts.get(key)!)));
        starts.set(key, start);
        setOwn(record, key, node.value);
        continue;
      }
      for (const source of [node.value].flat()) {
        if (!isRecord(source)) refuse(start, '"<<" can only merge a map, or a list of maps.');
        for (const [name, item] of Object.entries(source))
          if (!Object.hasOwn(record, name)) setOwn(record, name, item);
      }
    }
    return [record, members];
  }

  function readList(list: YAMLSeq.Parsed, depth: number): [unknown[], YamlMember[]] {
    const dashes = dashesOf(list);
    const members = list.items.map((item, at) => {
      const start = dashes[at] ?? item.range[0];
      const head = list.flow ? start : start + 1;
      return { start, head, node: read(item, head, depth + 1) };
    });
    return [members.map((it) => it.node.value), members];
  }

  function readContent(node: ParsedNode, head: number, depth: number): YamlNode {
    const [start, end] = node.range;
    if (depth > LIMITS.depth) refuse(start, TOO_DEEP);
    if (isAlias(node)) {
      const { source: alias } = node;
      if (anchors.has(alias))
        return { value: copy(anchors.get(alias), depth, start), start, end, alias };
      refuse(start, `*${alias} needs an anchor &${alias} that ends before it.`);
    }
    if (isScalar(node)) {
      const { value } = node;
      if (start === end && !node.anchor && !node.tag) return { value, start: head, end: head };
      // A block scalar takes in the end of its last line.
      return { value, start, end: text[end - 1] === '\n' ? end - 1 : end };
    }
    const [value, members] = isMap(node) ? readMap(node, depth) : readList(node, depth);
    if (node.flow) return { value, start, end, members, isFlow: true };
    return { value, start, end: members.at(-1)!.node.end, members };
  }

  function read(node: ParsedNode | null, head: number, depth: number): YamlNode {
    if (!node) return { value: null, start: head, end: head };
    const content = readContent(node, head, depth);
    if (!node.anchor) return content;
    anchors.set(node.anchor, content.value);
    return { ...content, anchor: node.anchor };
  }

  return read(root, 0, 0);
}
