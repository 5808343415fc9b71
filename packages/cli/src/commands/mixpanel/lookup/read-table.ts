import { decodeDataText } from '../../../files/data-text';
import { fileError } from '../../../files/file-error';
import { parseCsv } from '../../../files/parse-csv';
import { parseWorkbook } from '../../../files/parse-workbook';
import { readBytes } from '../../../files/read-bytes';
import type { Row } from '../../../files/rows';
import { binaryKindOf } from '../../../files/signature';
import { groupBy } from '../../../group-by';
import { plural, printNote } from '../../../terminal/print';
import { MAX_BYTES } from './rules';

const OTHER_TEXT = /^\s*(<[!?a-z]|\{\s*"|\[\s*[{["])/i;
const NO_TABLE = 'This is not CSV or xlsx. Save the table as one of them.';

/** The header and the rows of a CSV file, or of one sheet of a workbook. */
export async function readTable(file: string, sheet: string | undefined): Promise<Row[]> {
  const all = await readRows(file, sheet);
  const start = titleRowsOf(all);
  if (start)
    printNote(
      `Left out ${plural(start, 'title row')} above the header, which is row ${all[start]!.line}.`,
    );
  const rows = all.slice(start);
  const margin = rows.reduce(
    (least, { cells }) => Math.min(least, cells.findIndex(Boolean)),
    Infinity,
  );
  return margin ? rows.map(({ line, cells }) => ({ line, cells: cells.slice(margin) })) : rows;
}

/**
 * A row of one cell, right above two columns, may as well be a header that lacks a name. Leaving it
 * out would make a header of the first row of data, so it stays, for the rules to refuse.
 */
function titleRowsOf(rows: Row[]): number {
  const filled = ({ cells }: Row): number => cells.filter(Boolean).length;
  const at = rows.findIndex((it) => filled(it) > 1);
  if (at < 1) return 0;
  const isSetApart = rows[at]!.line > rows[at - 1]!.line + 1;
  return isSetApart || filled(rows[at]!) > 2 ? at : 0;
}

/**
 * The right delimiter gives the most rows of one width. A decimal comma splits only some. In a tie
 * the comma loses, since text holds it more often than a semicolon or a tab.
 */
function evenness(rows: Row[]): number {
  const byWidth = groupBy(
    rows.filter(({ cells }) => cells.length > 1),
    ({ cells }) => String(cells.length),
  );
  const score = Math.max(
    0,
    ...Array.from(byWidth, ([width, it]) => it.length * 1000 + Math.min(Number(width), 999)),
  );
  return rows.some(({ cells }) => /[;\t]/.test(cells.join())) ? score : score + 0.5;
}

async function readRows(file: string, sheet: string | undefined): Promise<Row[]> {
  const bytes = readBytes(file, MAX_BYTES);
  const kind = binaryKindOf(bytes);
  if (kind === 'zip') return readSheet(file, bytes, sheet);
  if (kind) throw fileError(file, undefined, NO_TABLE);
  const text = decodeDataText(file, bytes);
  if (OTHER_TEXT.test(text.slice(0, 200))) throw fileError(file, undefined, NO_TABLE);
  return parseCsv(file, text, evenness).rows;
}

async function readSheet(file: string, bytes: Buffer, name: string | undefined): Promise<Row[]> {
  const tables = await parseWorkbook(file, bytes);
  if (name === undefined && tables.length < 2) return tables[0]?.rows ?? [];
  const chosen = tables.find((it) => it.name === name);
  if (chosen) return chosen.rows;
  const choices = tables.map((it) => `sheet ${JSON.stringify(it.name)}`).join(', ');
  throw fileError(file, undefined, `Choose one with --sheet: ${choices}.`);
}
