import { LIMITS } from '../../files/limits';
import type { Row } from '../../files/rows';
import { plural } from '../../terminal/print';
import { type Place, refuseAt } from '../spot';

export interface Table {
  file: string;
  /** A worksheet's name. */
  tab?: string;
  delimiter?: string;
  /** A table in a document. Its cells may have code spans, and what is odd is left out, not refused. */
  isMarkdown?: boolean;
  /** Without the empty ones. */
  rows: Row[];
}

export function titleOf({ tab }: Table): string | undefined {
  return tab && `sheet ${JSON.stringify(tab)}`;
}

export function placeOf(table: Table, row: Row): Place {
  return { file: table.file, line: row.line, within: titleOf(table) };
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
