import type { Token } from 'markdown-it';
import { LIMITS } from '../../files/limits';

interface Line {
  text: string;
  offset: number;
  isBold: boolean;
}

const HTML_TAG =
  /^<\/?(a|b|i|u|p|em|strong|span|su[bp]|small|kbd|img|div|[uo]l|li|details|summary|!--)\b/i;

/** A line such as "`paid`: a visitor pays". */
export const DEFINED = /^`?([a-z][\w.]+)`?(?:: | [-–—] )\S/;

function isLabelAt(tokens: Token[], at: number): boolean {
  return tokens[at + 1]?.content.endsWith(':') || !!tokens[at + 3]?.content.startsWith(':');
}

/** A wrapped line goes on with the one before, unless it starts with a label such as "Trigger:". */
export function linesOf({ children }: Token, isInList = false): Line[] {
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
    if (type.endsWith('break') || (type === 'html_inline' && /^<(br|\/li|\/p)\b/i.test(content)))
      lines.push({ text: '', offset, isBold: true, isWrapped: type === 'softbreak' });
    else if (type.startsWith('strong_')) {
      boldDepth += type === 'strong_open' ? 1 : -1;
      if (!line.text) line.isWrapped = false;
      // A bold label after a sentence starts a field, as it would on a line of its own.
      else if (type === 'strong_open' && /\.\s$/.test(line.text) && isLabelAt(children!, at))
        lines.push({ text: '', offset, isBold: true });
    } else if (type === 's_open' || type === 's_close') line.text += '~~';
    else if (type === 'html_inline' && /^<\/?(code|tt)\b/i.test(content)) line.text += '`';
    else if (type !== 'image' && !(type === 'html_inline' && HTML_TAG.test(content))) {
      line.text += type === 'code_inline' ? `\`${content.replaceAll('`', "'")}\`` : content;
      if (!boldDepth && /[^\s:]/.test(content)) line.isBold = false;
    }
  }
  const joined: Line[] = [];
  for (const line of lines.filter(({ text }) => text.trim())) {
    const last = joined.at(-1);
    const isLabelled =
      /^\p{Lu}[\p{L} ]{1,25}[:：]/u.test(line.text) ||
      (!isInList && DEFINED.test(line.text) && DEFINED.test(last?.text ?? ''));
    if (last && line.isWrapped && !isLabelled && !(last.isBold && !last.text.endsWith(':')))
      Object.assign(last, { text: `${last.text} ${line.text.trim()}`, isBold: false });
    else joined.push({ ...line, text: line.text.trim() });
  }
  // What is longer than a cell may be can only be prose.
  return joined.map((it) => (it.text.length > LIMITS.cellCharacters ? { ...it, text: '…' } : it));
}

export function textOf(inline: Token): string {
  return linesOf(inline)
    .map(({ text }) => text)
    .join('\n');
}
