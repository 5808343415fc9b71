import { LIMITS } from '../../files/limits';
import { plural } from '../../terminal/print';
import { type Place, refuseAt } from '../spot';

export interface Row {
  /** In a workbook, the row's number. */
  line: number;
  cells: string[];
}

export interface Table {
  file: string;
  sheet?: string;
  delimiter?: string;
  /** A table in a document. Its cells may have code spans, and what is odd is left out, not refused. */
  isMarkdown?: boolean;
  /** Without the empty ones. */
  rows: Row[];
}

/** Trims the cells, also of the invisible characters that come along when text is pasted. */
export function toRows(rows: Row[]): Row[] {
  const clean = (cell: string): string =>
    cell
      .replace(/[\u200b\u2060\ufeff]/g, '')
      .replace(/[\u00a0\u202f]/g, ' ')
      .trim();
  return rows
    .map(({ line, cells }) => ({ line, cells: cells.map(clean) }))
    .filter(({ cells }) => cells.some(Boolean));
}

export function placeOf({ file, sheet }: Table, row: Row): Place {
  return { file, line: row.line, within: sheet };
}

export function refuseHugeCells(table: Table): void {
  const limit = LIMITS.cellCharacters;
  const row = table.rows.find(({ cells }) => cells.some((cell) => cell.length > limit));
  if (row)
    refuseAt(
      placeOf(table, row),
      `A cell has more than ${plural(limit, 'character')}, which is the limit.`,
    );
}
