import { stripVTControlCharacters } from 'node:util';
import markdownIt, { type Token } from 'markdown-it';
import { type Row, toRows } from '../../files/rows';
import { groupBy } from '../../group-by';
import { isIdentifier, soundsLikeEvent } from '../text/names';
import { withoutBullet } from '../text/split';
import { holdsFor } from '../text/words';
import { extractHtmlTables } from './html-tables';
import { DEFINED, linesOf, textOf } from './inline';
import { repair } from './repair';

/**
 * A part of a document, with what belongs to it inside: a heading holds its section, and a line
 * holds the list, table or code that it leads to.
 */
export interface Block {
  kind: 'heading' | 'line' | 'item' | 'list' | 'table' | 'code';
  line: number;
  /** Without markup, except for code spans and `~~`. */
  text: string;
  children: Block[];
  level?: number;
  /** A table's, with the header first. */
  rows?: Row[];
  /** The first rows of all tables with this one's header, if there are several. */
  peerRows?: Row[];
}

/** The level of a name that stands alone on its line, as a heading would. */
const BELOW_HEADINGS = 7;
const PEER_ROWS = 20;

const parser = markdownIt({ html: true });

export function outline(source: string): Block[] {
  const { text, tables } = extractHtmlTables(stripVTControlCharacters(source));
  const blocks = new Outliner(parser.parse(repair(text), {}), tables).blocksUntil('');
  linkPeers(blocks);
  return blocks;
}

function linkPeers(blocks: Block[]): void {
  const tablesIn = (block: Block): Block[] =>
    block.rows ? [block] : block.children.flatMap(tablesIn);
  const byHeader = groupBy(blocks.flatMap(tablesIn), ({ rows }) => rows![0]!.cells.join('|'));
  for (const tables of byHeader.values()) {
    const peerRows = tables.flatMap(({ rows }) => rows!.slice(1)).slice(0, PEER_ROWS);
    for (const table of tables.length > 1 ? tables : []) table.peerRows = peerRows;
  }
}

class Outliner {
  private at = 0;

  constructor(
    private readonly tokens: Token[],
    private readonly htmlTables: Map<number, Row[]>,
  ) {}

  blocksUntil(closer: string): Block[] {
    const root: Block[] = [];
    const open: Block[] = [];
    const add = (block: Block): void => {
      const { level } = block;
      while (level && (open.at(-1)?.level ?? 0) >= level) open.pop();
      const siblings = open.at(-1)?.children ?? root;
      const last = siblings.at(-1);
      const isLedTo =
        !/^(heading|line)$/.test(block.kind) && last?.kind === 'line' && !last.children.length;
      (isLedTo ? last.children : siblings).push(block);
      if (level) open.push(block);
    };
    for (let token; (token = this.tokens[this.at++]) && token.type !== closer;) {
      const line = (token.map?.[0] ?? 0) + 1;
      for (const block of this.blocksAt(token, line, !closer)) add(block);
    }
    return root;
  }

  private blocksAt(token: Token, line: number, isOutermost: boolean): Block[] {
    const { type, tag, content } = token;
    if (type === 'heading_open')
      return [{ ...blockOf('heading', line, textOf(this.next())), level: Number(tag[1]) }];
    if (type === 'paragraph_open')
      return linesOf(this.next(), !isOutermost).map(({ text, offset, isBold }) =>
        asLine(text, line + offset, isBold, isOutermost),
      );
    if (type.endsWith('_list_open')) {
      const items = this.blocksUntil(type.replace('open', 'close'));
      // A numbered name with its details under it, and not indented, works as a heading.
      if (isOutermost && tag === 'ol' && items.length === 1 && startsWithName(items[0]!))
        return [{ ...items[0]!, kind: 'heading', level: BELOW_HEADINGS }];
      return [{ ...blockOf('list', line), children: items }];
    }
    if (type === 'list_item_open') return [asItem(this.blocksUntil('list_item_close'), line)];
    if (type === 'table_open') return [asTable(this.rows(), line)];
    if (type === 'html_block' && content.includes('<table></table>')) return this.tablesIn(token);
    if (!/^(fence|code_block|html_block)$/.test(type) || /^\s*<(!--|a )/.test(content)) return [];
    return [asList(token, line) ?? blockOf('code', line, content)];
  }

  private next(): Token {
    return this.tokens[this.at++]!;
  }

  private tablesIn({ map }: Token): Block[] {
    const [first, last] = map!;
    const cellText = (html: string): string => textOf(parser.parseInline(html, {})[0]!);
    return Array.from({ length: last - first }, (_, at) => first + at + 1).flatMap((line) => {
      const rows = this.htmlTables
        .get(line)
        ?.map((it) => ({ ...it, cells: it.cells.map(cellText) }));
      return rows?.length ? asTable(rows, line) : [];
    });
  }

  private rows(): Row[] {
    const rows: Row[] = [];
    for (let token; (token = this.next()).type !== 'table_close';) {
      if (token.type === 'tr_open') rows.push({ line: token.map![0] + 1, cells: [] });
      else if (/^t[hd]_open$/.test(token.type)) rows.at(-1)!.cells.push(textOf(this.next()));
    }
    return rows;
  }
}

const startsWithName = ({ text }: Block): boolean => /^`[^`]+`/.test(text) || isIdentifier(text);

function blockOf(kind: Block['kind'], line: number, text = ''): Block {
  return { kind, line, text, children: [] };
}

function asTable([header, ...body]: Row[], line: number): Block {
  return { ...blockOf('table', line), rows: [header!, ...toRows(body)] };
}

/** A name that stands alone, or is defined, works as a heading, and a line in bold as a label. */
function asLine(text: string, line: number, isBold: boolean, isOutermost: boolean): Block {
  const isSetOff = isBold || /^`[^`]+`:?$/.test(text);
  const isName = isSetOff && isIdentifier(text.replace(/^`|`?:?$/g, ''));
  if (isOutermost && (isName || soundsLikeEvent(DEFINED.exec(text)?.[1] ?? '')))
    return { ...blockOf('heading', line, text), level: BELOW_HEADINGS };
  return blockOf('line', line, isBold && !text.includes(':') ? `${text}:` : text);
}

/** A block of plain text with a name on each line is a list, whatever its fence says. */
function asList({ info, content }: Token, line: number): Block | undefined {
  if (!/^(|te?xt|plain(text)?)$/.test(info.trim())) return undefined;
  const children: Block[] = [];
  const margin = /^( *)\S/m.exec(content)?.[1]!.length ?? 0;
  for (const [at, source] of content.split('\n').entries()) {
    const text = withoutBullet(source.trim()).replace(/\s+(#|\/\/)\s|\s{2,}(?=\p{L})/u, ' - ');
    if (!text) continue;
    const last = children.at(-1);
    // An indented line goes on with what is said of the name above it.
    const isIndented = last && source.search(/\S/) > margin;
    if (isIndented && /^\S+: \S/.test(last.text))
      last.children.push(blockOf('line', line + at + 1, text));
    else if (isIndented && soundsLikeEvent(last.text))
      (last.children[0] ??= blockOf('list', line + at + 1)).children.push(
        blockOf('item', line + at + 1, text),
      );
    else children.push(blockOf('item', line + at + 1, text));
  }
  const isName = ({ text }: Block): boolean =>
    /^[$a-z][\w.:-]*\??($|,|:\s|\s*[({]|\s[-–—]\s)/.test(text) && !/→|->|=|\(["']/.test(text);
  return holdsFor(0.8, children, isName) ? { kind: 'list', line, text: '', children } : undefined;
}

function asItem([first, ...rest]: Block[], line: number): Block {
  if (first?.kind !== 'line')
    return { kind: 'item', line, text: '', children: first ? [first, ...rest] : [] };
  return { ...first, kind: 'item', children: [...first.children, ...rest] };
}
