import type { Row } from '../../files/rows';

/** No sheet of events is wider, and a span past it would only cost memory. */
const MAX_COLUMNS = 50;

const TAG = /<(\/?)(table|tr|t[dh])\b([^<>]*)>|\n/gi;

interface Extracted {
  /** Each table is now an empty one, and every line keeps its number. */
  text: string;
  /** By the line where each starts. The cells still hold their markup. */
  tables: Map<number, Row[]>;
}

/** Takes out the tables that are written in HTML, since Markdown would end each at its first empty line. */
export function extractHtmlTables(source: string): Extracted {
  const tables = new Map<number, Row[]>();
  let [text, done, line] = ['', 0, 1];
  const starts = /^ {0,3}<table\b/gim;
  const ends = /<\/table>/gi;
  for (let start; (start = starts.exec(source));) {
    ends.lastIndex = start.index;
    if (!ends.exec(source)) break;
    const [before, html] = [
      source.slice(done, start.index),
      source.slice(start.index, ends.lastIndex),
    ];
    line += breaksIn(before);
    tables.set(line, rowsOf(html, line));
    line += breaksIn(html);
    text += `${before}<table></table>${'\n'.repeat(breaksIn(html))}`;
    done = starts.lastIndex = ends.lastIndex;
  }
  return { text: text + source.slice(done), tables };
}

const breaksIn = (text: string): number => text.split('\n').length - 1;

/** A cell that spans rows or columns leaves the others empty, as a merged cell does in a workbook. */
function rowsOf(html: string, firstLine: number): Row[] {
  const rows: Row[] = [];
  /** For each column, the number of the last row that a cell above reaches into. */
  const reach: number[] = [];
  let line = firstLine;
  let open: { column: number; start: number } | undefined;
  for (const { 0: tag, 1: slash, 2: name, 3: attributes = '', index } of html.matchAll(TAG)) {
    if (!name) {
      line++;
      continue;
    }
    line += breaksIn(attributes);
    const cells = rows.at(-1)?.cells;
    if (open) cells![open.column] = html.slice(open.start, index).replace(/\s+/g, ' ');
    open = undefined;
    if (slash || /table/i.test(name)) continue;
    if (/tr/i.test(name)) rows.push({ line, cells: [] });
    else if (cells) {
      while ((reach[cells.length] ?? 0) >= rows.length) cells.push('');
      const end = Math.min(cells.length + spanOf(attributes, 'col'), MAX_COLUMNS);
      if (cells.length < end) open = { column: cells.length, start: index + tag.length };
      const lastRow = rows.length + spanOf(attributes, 'row') - 1;
      while (cells.length < end) reach[cells.push('') - 1] = lastRow;
    }
  }
  return rows;
}

function spanOf(attributes: string, way: 'row' | 'col'): number {
  return Number(new RegExp(`\\b${way}span=["']?(\\d+)`, 'i').exec(attributes)?.[1]) || 1;
}
