import { sectionNamed } from '../formats/sections';
import { readType } from '../schema/type-words';
import { splitList } from '../schema/words';
import { type Place, refuseAt } from '../spot';
import { type Column, type Header, NAME_ROLES } from './header';
import type { Role } from './roles';
import { placeOf, type Row, type Table } from './table';

const SINGLE_ROLES: Role[] = ['event', 'property', 'dataType', 'required'];

/** A table whose columns are understood. It keeps track of the cells that were asked for. */
export class Sheet {
  readonly rows: Row[];
  /** Whether a row is one property, as against one event with a list of them. */
  readonly isRowPerProperty: boolean;
  private readonly columns: Column[];
  private readonly taken = new Map<Row, Set<Column>>();

  constructor(
    private readonly table: Table,
    header: Header,
  ) {
    const isHeaderAgain = ({ cells }: Row): boolean =>
      header.row.cells.every((title, at) => title === (cells[at] ?? ''));
    this.rows = table.rows.filter((row) => row.line > header.row.line && !isHeaderAgain(row));
    this.columns = header.columns;
    this.refuseLongRows();
    this.settleColumns(header.row);
    const names = this.rows.flatMap((row) =>
      this.having(...NAME_ROLES).map((it) => row.cells[it.index] ?? ''),
    );
    const hasLists = names.some((cell) => splitList(cell).length > 1);
    const hasDetails = this.has('dataType', 'type', 'propertyDescription', 'values');
    this.isRowPerProperty = hasLists
      ? this.has('property') && hasDetails
      : this.has('property') || (this.has('list') && hasDetails);
    this.settleDescriptions();
  }

  has(...roles: Role[]): boolean {
    return this.having(...roles).length > 0;
  }

  /** The filled cells of these kinds. They count as carried over. */
  takeAll(row: Row, ...roles: Role[]): { text: string; title: string }[] {
    if (!this.taken.has(row)) this.taken.set(row, new Set());
    return this.having(...roles).flatMap((column) => {
      this.taken.get(row)!.add(column);
      return row.cells[column.index] ? { text: row.cells[column.index]!, title: column.title } : [];
    });
  }

  take(row: Row, role: Role): string {
    return this.takeAll(row, role)[0]?.text ?? '';
  }

  /** The titles of the row's cells that say something and that nothing asked for. */
  leftIn(row: Row): string[] {
    return this.columns
      .filter((column) => !/^(|false)$/i.test(row.cells[column.index] ?? ''))
      .filter((column) => !this.taken.get(row)?.has(column))
      .map(({ title, index }) => (title ? JSON.stringify(title) : `number ${index + 1}`));
  }

  placeOf(row: Row): Place {
    return placeOf(this.table, row);
  }

  private having(...roles: Role[]): Column[] {
    return this.columns.filter(({ role }) => role && roles.includes(role));
  }

  /** An unquoted delimiter moves every later cell under the wrong header. */
  private refuseLongRows(): void {
    const width = this.columns.length;
    const long = this.rows.filter(({ cells }) => cells.length > width);
    // If most rows end in a spare delimiter, that is only a habit.
    const row =
      long.length * 2 > this.rows.length
        ? long.find(({ cells }) => cells.slice(width).some(Boolean))
        : long[0];
    if (!row) return;
    const cause = `This row has ${row.cells.length} cells, but the header has ${width}.`;
    refuseAt(this.placeOf(row), `${cause} Put quotes round a cell that holds the delimiter.`);
  }

  private settleColumns(headerRow: Row): void {
    const cellsOf = ({ index }: Column): string[] =>
      this.rows.map(({ cells }) => cells[index] ?? '');
    for (const column of this.having('type')) {
      // It may well be the kind of event, such as "click".
      const isOfProperties = (cell: string): boolean => !!(sectionNamed(cell) ?? readType(cell));
      if (!cellsOf(column).some(isOfProperties)) column.role = undefined;
    }
    for (const role of SINGLE_ROLES) {
      const [first, ...others] = this.having(role).filter((it) => cellsOf(it).some(Boolean));
      for (const other of others) {
        if (role === 'property') other.role = first!.role = 'list';
        else if (cellsOf(other).join('\n') !== cellsOf(first!).join('\n')) {
          const both = `${JSON.stringify(first!.title)} and ${JSON.stringify(other.title)}`;
          refuseAt(this.placeOf(headerRow), `The columns ${both} mean the same. Rename one.`);
        }
      }
    }
  }

  /** A plain "Description" belongs to the name that stands before it. */
  private settleDescriptions(): void {
    const propertyAt = this.having(...NAME_ROLES)[0]?.index ?? Infinity;
    for (const column of this.having('description')) {
      const isOfEvent =
        !this.isRowPerProperty || this.has('propertyDescription') || column.index < propertyAt;
      if (!this.has('eventDescription') && isOfEvent) column.role = 'eventDescription';
      else if (!this.isRowPerProperty || this.has('propertyDescription')) column.role = undefined;
    }
  }
}
