const QUOTED =
  /`[^`]*`|“[^“”]*”|(?<![\p{L}\d])(?:"[^"]*"|'[^'\n]*')(?![\p{L}\d])|(?<=\w)<(?:[^<>\n]|<[^<>\n]*>)*>/gu;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/**
 * The text with all that is inside quotes, code spans and brackets blanked out. It keeps its
 * length, so what a pattern finds in it can be cut from the text.
 */
export function mask(text: string): string {
  const blank = (span: string): string => span[0] + '·'.repeat(span.length - 2) + span.at(-1);
  const plain = text.replace(QUOTED, blank);
  const open: number[] = [];
  const outermost: [start: number, end: number][] = [];
  for (const { 0: bracket, index } of plain.matchAll(/[()[\]{}]/g)) {
    if (bracket in CLOSERS) open.push(index);
    else if (bracket === CLOSERS[plain[open.at(-1) ?? -1] ?? '']) {
      const start = open.pop()!;
      while (outermost.length && outermost.at(-1)![0] > start) outermost.pop();
      outermost.push([start, index + 1]);
    }
  }
  let [masked, done] = ['', 0];
  for (const [start, end] of outermost) {
    masked += plain.slice(done, start) + blank(plain.slice(start, end));
    done = end;
  }
  return masked + plain.slice(done);
}

/** Splits at a global pattern, but not inside quotes, code spans or brackets. */
export function splitAt(text: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const { 0: found, index } of mask(text).matchAll(separator)) {
    parts.push(text.slice(start, index));
    start = index + found.length;
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}

/** What is inside, if the whole text is one pair of these brackets or quotes. */
export function inside(text: string, openers: string): string | undefined {
  const isWrapped = openers.includes(text[0] ?? ' ') && /^.·*[)\]}`"'”]$/.test(mask(text));
  return isWrapped ? text.slice(1, -1).trim() : undefined;
}

/** Splits a list typed with commas, semicolons, bars or lines. */
export function splitList(text: string): string[] {
  const items = splitAt(inside(text.trim(), '[{') ?? text, /[,;|\n，、；]/g);
  return items.map(withoutBullet);
}

export function withoutBullet(item: string): string {
  return item.replace(/^(?:[-*]\s+|•\s*)/, '');
}

/** With single spaces, and East Asian punctuation as its ASCII equal, for the patterns that look for structure. */
export function withPlainPunctuation(text: string): string {
  return text
    .replace(/\s{2,}/g, (run) => (run.includes('\n') ? '\n' : ' '))
    .replace(/[（）：，；、｜／]/g, (mark) => {
      const plain = mark === '、' ? ',' : mark.normalize('NFKC');
      return /[:,;]/.test(plain) ? `${plain} ` : plain;
    });
}

export function codeSpansIn(text: string): string[] {
  return Array.from(text.matchAll(/`([^`]*)`/g), ([, code]) => code!);
}
