import { LIMITS } from '../../files/limits';
import type { Row } from '../../files/rows';
import { plural } from '../../terminal/print';
import { type Place, refuseAt } from '../spot';

export interface Table {
  file: string;
  sheet?: string;
  delimiter?: string;
  /** A table in a document. Its cells may have code spans, and what is odd is left out, not refused. */
  isMarkdown?: boolean;
  /** Without the empty ones. */
  rows: Row[];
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
