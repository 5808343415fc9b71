import type { Row } from '../../files/rows';
import type { Notes } from '../notes';
import { refuseAt } from '../spot';
import { placeOf, type Table } from './table';

/**
 * An unquoted delimiter moves every later cell under the wrong header. Such a row is refused,
 * unless just as many of its cells go on with a sentence as it has too many.
 */
export function withoutLongRows(table: Table, width: number, remarks: Notes): Table {
  const long = table.rows.filter(({ cells }) => cells.length > width);
  // If most rows end in a spare delimiter, that is only a habit.
  const isHabit = long.length * 2 > table.rows.length;
  const rows = table.rows.map((row) => {
    const spare = row.cells.slice(width);
    if (!spare.length || (isHabit && !spare.some(Boolean))) return row;
    const cells = table.delimiter === ',' ? withSentencesJoined(row) : row.cells;
    if (cells.length !== width) {
      const cause = `This row has ${row.cells.length} cells, but the header has ${width}.`;
      refuseAt(placeOf(table, row), `${cause} Put quotes round a cell that holds the delimiter.`);
    }
    remarks.add(
      'A comma with no quotes round it was read as part of a sentence',
      placeOf(table, row),
    );
    return { ...row, cells };
  });
  return { ...table, rows };
}

function withSentencesJoined(row: Row): string[] {
  const cells: string[] = [];
  for (const cell of row.cells) {
    const goesOn = /^\p{Ll}\S* /u.test(cell) && /^\p{Lu}\S* /u.test(cells.at(-1) ?? '');
    cells.push(goesOn ? `${cells.pop()}, ${cell}` : cell);
  }
  return cells;
}
