import type { Row } from '../../files/rows';
import { type Place, refuseAt } from '../spot';
import { isAscii, isToken } from '../text/names';
import { readPropertyList } from '../text/property-list';
import { splitList } from '../text/split';
import { holdsFor, saysNothing } from '../text/words';
import { type DecimalMark, decimalMarkOf } from './cell-values';
import type { Column, Columns } from './columns';
import { NAME_ROLES, type Role } from './roles';
import { placeOf, type Table } from './table';

const SINGLE_ROLES: Role[] = ['event', 'property', 'dataType', 'required'];

/** A table whose columns are understood. It keeps track of the cells that were asked for. */
export class Sheet {
  /** Whether a row is one property, as against one event with a list of them. */
  readonly isRowPerProperty: boolean;
  /** Whether its properties' names have spaces, so that a few words need not be prose. */
  readonly allowsSpaces: boolean;
  /** Whether a plain "Status" in a property's row is about its event. */
  readonly isStatusOfEvent: boolean;
  readonly decimalMark: DecimalMark;
  private readonly taken = new Map<Row, Set<Column>>();

  /** The table's rows are those under the header. */
  constructor(
    readonly table: Table,
    readonly header: Row,
    readonly columns: Columns,
  ) {
    columns.settleOthers();
    this.settleTwins();
    const cellsOf = (...roles: Role[]): string[] =>
      columns.having(...roles).flatMap((it) => columns.sample(it));
    const lists = cellsOf(...NAME_ROLES);
    const hasLists = lists.some((cell) => splitList(cell).length > 1);
    const hasDetails = this.has('dataType', 'type', 'propertyDescription', 'values');
    this.isRowPerProperty =
      !this.has('event') ||
      (hasLists
        ? this.has('property') && hasDetails
        : this.has('property') || (this.has('list') && hasDetails));
    const names = lists.flatMap((cell) => readPropertyList(cell).properties);
    const mayBeProse = table.isMarkdown && !this.has('type', 'dataType');
    this.allowsSpaces =
      !mayBeProse && !holdsFor(0.9, names, ({ name }) => isToken(name) && isAscii(name));
    this.decimalMark = decimalMarkOf(cellsOf('minimum', 'maximum', 'example'), table.delimiter);
    this.isStatusOfEvent = this.repeatsIn('status') !== undefined;
    this.settleDescriptions();
  }

  has(...roles: Role[]): boolean {
    return this.columns.has(...roles);
  }

  /** The filled cells of these kinds. They count as carried over. */
  takeAll(row: Row, ...roles: Role[]): { text: string; title: string }[] {
    if (!this.taken.has(row)) this.taken.set(row, new Set());
    return this.columns.having(...roles).flatMap((column) => {
      this.taken.get(row)!.add(column);
      return row.cells[column.index] ? { text: row.cells[column.index]!, title: column.title } : [];
    });
  }

  take(row: Row, role: Role): string {
    return this.takeAll(row, role)[0]?.text ?? '';
  }

  /** A cell's text, without counting it as carried over. */
  peek(row: Row, role: Role): string {
    return row.cells[this.columns.having(role)[0]?.index ?? -1] ?? '';
  }

  namesProperty(row: Row): boolean {
    return NAME_ROLES.some((role) => !saysNothing(this.peek(row, role)));
  }

  /** The row's cells that say something and that nothing asked for. */
  leftIn(row: Row): { text: string; title: string }[] {
    return this.columns.all
      .filter((column) => !/^(|false)$/i.test(row.cells[column.index] ?? ''))
      .filter((column) => !this.taken.get(row)?.has(column))
      .map(({ title, index }) => ({
        text: row.cells[index]!,
        title: title ? JSON.stringify(title) : `number ${index + 1}`,
      }));
  }

  placeOf(row: Row): Place {
    return placeOf(this.table, row);
  }

  /** How many rows repeat the cell of their event's first row. Undefined if one differs from it. */
  private repeatsIn(role: Role): number | undefined {
    if (!this.has(role) || !this.has('event')) return undefined;
    const seen = new Map<string, string>();
    let [event, repeats] = ['', 0];
    for (const row of this.table.rows) {
      event = this.peek(row, 'event') || event;
      const cell = this.peek(row, role);
      if (!seen.has(event)) seen.set(event, cell);
      else if (cell && seen.get(event) !== cell) return undefined;
      else if (cell) repeats++;
    }
    return repeats;
  }

  /** Two columns with one meaning are in doubt, unless they agree. */
  private settleTwins(): void {
    const { columns, table } = this;
    const textOf = ({ index }: Column): string =>
      table.rows.map(({ cells }) => cells[index] ?? '').join('\n');
    for (const role of SINGLE_ROLES) {
      const [first, ...others] = columns.having(role).filter((it) => columns.sample(it).length);
      for (const other of others) {
        if (role === 'property') other.role = first!.role = 'list';
        else if (table.isMarkdown) other.role = undefined;
        else if (textOf(other) !== textOf(first!)) {
          const both = `${JSON.stringify(first!.title)} and ${JSON.stringify(other.title)}`;
          refuseAt(this.placeOf(this.header), `The columns ${both} mean the same. Rename one.`);
        }
      }
    }
  }

  /** A plain "Description" belongs to the name that stands before it, unless each event's rows repeat it. */
  private settleDescriptions(): void {
    if (!this.has('event')) return;
    const propertyAt = this.columns.having(...NAME_ROLES)[0]?.index ?? Infinity;
    for (const column of this.columns.having('description')) {
      const isOfEvent =
        !this.isRowPerProperty ||
        this.has('propertyDescription') ||
        column.index < propertyAt ||
        !!this.repeatsIn('description');
      if (!this.has('eventDescription') && isOfEvent) column.role = 'eventDescription';
      else if (!this.isRowPerProperty || this.has('propertyDescription')) column.role = undefined;
    }
  }
}
