import type { Entities } from '../entities';
import { refuseAt } from '../spot';
import { columnsOf, findHeader, type Header, headerOf, isAnotherHeader } from './header';
import { readRows } from './read-rows';
import { Sheet } from './sheet';
import { placeOf, refuseHugeCells, type Row, type Table } from './table';

/** Reads a sheet's events. Gives the name of its format, or undefined if it has no header. */
export function readTable(table: Table, entities: Entities): string | undefined {
  refuseHugeCells(table);
  const first = findHeader(table.rows);
  if (!first) return undefined;
  const sheets = splitAtHeaders(table.rows, first).map(({ header, rows }) => {
    const part = { ...table, rows };
    refuseLongRows(part, header.row.cells.length);
    const columns = columnsOf(header, rows);
    columns.settleEvent(true);
    return new Sheet(part, header.row, columns);
  });
  if (!sheets[0]!.has('event')) return undefined;
  for (const sheet of sheets) readRows(sheet, entities);
  if (first.row.cells.some((title) => /^entity.?name$/i.test(title))) return 'Mixpanel Lexicon CSV';
  return `spreadsheet with a row per ${sheets[0]!.isRowPerProperty ? 'property' : 'event'}`;
}

/** A sheet may hold several tables, one under another, or repeat its header. */
function splitAtHeaders(rows: Row[], first: Header): { header: Header; rows: Row[] }[] {
  const parts = [{ header: first, rows: [] as Row[] }];
  for (const row of rows.filter(({ line }) => line > first.row.line)) {
    const part = parts.at(-1)!;
    if (part.header.row.cells.every((title, at) => title === (row.cells[at] ?? ''))) continue;
    if (!first.roles.includes('entity') && isAnotherHeader(row))
      parts.push({ header: headerOf(row), rows: [] });
    else part.rows.push(row);
  }
  return parts;
}

/** An unquoted delimiter moves every later cell under the wrong header. */
function refuseLongRows(table: Table, width: number): void {
  const long = table.rows.filter(({ cells }) => cells.length > width);
  // If most rows end in a spare delimiter, that is only a habit.
  const row =
    long.length * 2 > table.rows.length
      ? long.find(({ cells }) => cells.slice(width).some(Boolean))
      : long[0];
  if (!row) return;
  const cause = `This row has ${row.cells.length} cells, but the header has ${width}.`;
  refuseAt(placeOf(table, row), `${cause} Put quotes round a cell that holds the delimiter.`);
}
