import type { Row } from '../../files/rows';
import type { Draft } from '../draft';
import type { Entities } from '../entities';
import { EXPORTED_EVENTS } from '../review/guard';
import { refuseAt } from '../spot';
import { soundsLikeEvent } from '../text/names';
import { holdsFor } from '../text/words';
import { SAMPLE_SIZE } from './columns';
import { columnsOf, findHeader, type Header, headerOf, isAnotherHeader } from './header';
import { splitByKind } from './kind-column';
import { withoutLongRows } from './long-rows';
import { withEventColumn } from './property-tables';
import { readRows } from './read-rows';
import { Sheet } from './sheet';
import { placeOf, refuseHugeCells, type Table, titleOf } from './table';

const TIME_COLUMN = /^(event_?)?(time|timestamp)$/i;
const TIME = /^(\d{4}-\d\d-\d\d[T ]\d\d:|\d{10,16}$)/;

/** Reads the sheets of one file. Gives the names of their formats. */
export function readTables(sources: Table[], entities: Entities): string[] {
  sources.forEach(refuseHugeCells);
  const tables = sources.flatMap(splitByKind).map(withEventColumn);
  // Beside a sheet that says "Event", one that only has such names lists steps, pages or values.
  const byCells = !tables.some(({ rows }) => findHeader(rows, false));
  return tables.flatMap((table) => {
    const header = findHeader(table.rows, byCells);
    const format = header && readTable(table, header, entities);
    if (!format) leaveOut(table, entities.draft);
    return format ?? [];
  });
}

function leaveOut(table: Table, { omitted, review }: Draft): void {
  omitted.add('A sheet with no column of event names', {
    file: table.file,
    within: titleOf(table),
  });
  for (const row of table.rows.slice(0, SAMPLE_SIZE))
    for (const name of row.cells.filter(soundsLikeEvent))
      review.sawEvent({ name, place: placeOf(table, row), standing: 'mentioned' });
}

function readTable(table: Table, first: Header, entities: Entities): string | undefined {
  const sheets = splitAtHeaders(table.rows, first).map(({ header, rows }) => {
    const part = withoutLongRows(
      { ...table, rows },
      header.row.cells.length,
      entities.draft.remarks,
    );
    const columns = columnsOf(header, part.rows);
    const times = columns.all.find(({ title }) => TIME_COLUMN.test(title));
    if (times && holdsFor(0.9, columns.sample(times), (cell) => TIME.test(cell)))
      refuseAt(placeOf(table, header.row), EXPORTED_EVENTS);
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
