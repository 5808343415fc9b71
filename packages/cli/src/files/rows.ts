export interface Row {
  /** In a workbook, the row's number. */
  line: number;
  cells: string[];
}

/** Trims the cells, also of the invisible characters that come along when text is pasted, and drops empty rows. */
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
