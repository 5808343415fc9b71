import markdownIt, { type Token } from 'markdown-it';
import { LIMITS } from '../../files/limits';
import { type Row, toRows } from '../../files/rows';
import { isIdentifier } from '../text/names';
import { withoutBullet } from '../text/split';
import { holdsFor } from '../text/words';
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
}

interface Line {
  text: string;
  offset: number;
  isBold: boolean;
}

/** The level of a name that stands alone on its line, as a heading would. */
const BELOW_HEADINGS = 7;
const HTML_TAG =
  /^<\/?(a|b|i|u|p|em|strong|span|su[bp]|small|kbd|img|div|[uo]l|li|details|summary|!--)\b/i;

const parser = markdownIt({ html: true });

export function outline(source: string): Block[] {
  const tokens = parser.parse(repair(source), {});
  return new Outliner(tokens).blocksUntil('');
}

class Outliner {
  private at = 0;

  constructor(private readonly tokens: Token[]) {}

  blocksUntil(closer: string): Block[] {
    const root: Block[] = [];
    const open: Block[] = [];
    const add = (block: Block, level?: number): void => {
      while (level && (open.at(-1)?.level ?? 0) >= level) open.pop();
      const siblings = open.at(-1)?.children ?? root;
      const last = siblings.at(-1);
      const isLedTo =
        !/^(heading|line)$/.test(block.kind) && last?.kind === 'line' && !last.children.length;
      (isLedTo ? last.children : siblings).push(block);
      if (level) open.push(Object.assign(block, { level }));
    };
    for (let token; (token = this.tokens[this.at++]) && token.type !== closer;) {
      const line = (token.map?.[0] ?? 0) + 1;
      const block = (kind: Block['kind'], text = '', children: Block[] = []): Block => ({
        kind,
        line,
        text,
        children,
      });
      if (token.type === 'heading_open') add(block('heading', this.inline()), Number(token.tag[1]));
      else if (token.type === 'paragraph_open') {
        for (const { text, offset, isBold } of linesOf(this.tokens[this.at++]!, !!closer)) {
          const isName =
            !closer &&
            (isBold || /^`[^`]+`$/.test(text)) &&
            isIdentifier(text.replace(/^`|`?:?$/g, ''));
          const shown = isBold && !isName && !text.includes(':') ? `${text}:` : text;
          add(
            { ...block(isName ? 'heading' : 'line', shown), line: line + offset },
            isName ? BELOW_HEADINGS : undefined,
          );
        }
      } else if (token.type.endsWith('_list_open')) {
        const items = this.blocksUntil(token.type.replace('open', 'close'));
        // A numbered name with its details under it, and not indented, works as a heading.
        const isHeading =
          !closer && token.tag === 'ol' && items.length === 1 && /^`[^`]+`/.test(items[0]!.text);
        if (isHeading) add({ ...items[0]!, kind: 'heading' }, BELOW_HEADINGS);
        else add(block('list', '', items));
      } else if (token.type === 'list_item_open')
        add(asItem(this.blocksUntil('list_item_close'), line));
      else if (token.type === 'table_open') add({ ...block('table'), rows: this.rows() });
      else if (
        /^(fence|code_block|html_block)$/.test(token.type) &&
        !/^\s*<(!--|a )/.test(token.content)
      )
        add(asList(token, line) ?? block('code', token.content));
    }
    return root;
  }

  private inline(): string {
    return linesOf(this.tokens[this.at++]!)
      .map(({ text }) => text)
      .join('\n');
  }

  private rows(): Row[] {
    const rows: Row[] = [];
    for (let token; (token = this.tokens[this.at++]!).type !== 'table_close';) {
      if (token.type === 'tr_open') rows.push({ line: token.map![0] + 1, cells: [] });
      else if (/^t[hd]_open$/.test(token.type)) rows.at(-1)!.cells.push(this.inline());
    }
    return [rows[0]!, ...toRows(rows.slice(1))];
  }
}

/** A block of plain text with a name on each line is a list, whatever its fence says. */
function asList({ info, content }: Token, line: number): Block | undefined {
  if (!/^(|te?xt|plain(text)?)$/.test(info.trim())) return undefined;
  const children = content.split('\n').flatMap((source, at): Block[] => {
    const text = withoutBullet(source.trim()).replace(/\s+(#|\/\/)\s|\s{2,}(?=\p{L})/u, ' - ');
    return text ? [{ kind: 'item', line: line + at + 1, text, children: [] }] : [];
  });
  const isName = ({ text }: Block): boolean =>
    /^[$a-z][\w.:-]*\??($|,|:\s|\s*[({]|\s[-–—]\s)/.test(text) && !/→|->|=|\(["']/.test(text);
  return holdsFor(0.8, children, isName) ? { kind: 'list', line, text: '', children } : undefined;
}

function asItem([first, ...rest]: Block[], line: number): Block {
  if (first?.kind !== 'line')
    return { kind: 'item', line, text: '', children: first ? [first, ...rest] : [] };
  return { ...first, kind: 'item', children: [...first.children, ...rest] };
}

function isLabelAt(tokens: Token[], at: number): boolean {
  return tokens[at + 1]?.content.endsWith(':') || !!tokens[at + 3]?.content.startsWith(':');
}

/** A wrapped line goes on with the one before, unless it starts with a label such as "Trigger:". */
function linesOf({ children }: Token, isInList = false): Line[] {
  const lines: (Line & { isWrapped?: boolean })[] = [{ text: '', offset: 0, isBold: true }];
  let [offset, boldDepth] = [0, 0];
  // An entry in a table of contents.
  if (
    children?.length === 3 &&
    String(children[0]!.attrGet('href')).startsWith('#') &&
    children[1]!.type === 'text' &&
    isInList
  )
    return [];
  for (const [at, { type, content }] of (children ?? []).entries()) {
    const line = lines.at(-1)!;
    if (type.endsWith('break')) offset++;
    if (type.endsWith('break') || (type === 'html_inline' && /^<(br|\/li)\b/i.test(content)))
      lines.push({ text: '', offset, isBold: true, isWrapped: type === 'softbreak' });
    else if (type.startsWith('strong_')) {
      boldDepth += type === 'strong_open' ? 1 : -1;
      if (!line.text) line.isWrapped = false;
      // A bold label after a sentence starts a field, as it would on a line of its own.
      else if (type === 'strong_open' && /\.\s$/.test(line.text) && isLabelAt(children!, at))
        lines.push({ text: '', offset, isBold: true });
    } else if (type === 's_open' || type === 's_close') line.text += '~~';
    else if (type === 'html_inline' && /^<\/?code>/i.test(content)) line.text += '`';
    else if (type !== 'image' && !(type === 'html_inline' && HTML_TAG.test(content))) {
      line.text += type === 'code_inline' ? `\`${content.replaceAll('`', "'")}\`` : content;
      if (!boldDepth && /[^\s:]/.test(content)) line.isBold = false;
    }
  }
  const joined: Line[] = [];
  for (const line of lines.filter(({ text }) => text.trim())) {
    const last = joined.at(-1);
    const isLabelled = /^\p{Lu}[\p{L} ]{1,25}[:：]/u.test(line.text);
    if (last && line.isWrapped && !isLabelled && !(last.isBold && !last.text.endsWith(':')))
      Object.assign(last, { text: `${last.text} ${line.text.trim()}`, isBold: false });
    else joined.push({ ...line, text: line.text.trim() });
  }
  // What is longer than a cell may be can only be prose.
  return joined.map((it) => (it.text.length > LIMITS.cellCharacters ? { ...it, text: '…' } : it));
}
