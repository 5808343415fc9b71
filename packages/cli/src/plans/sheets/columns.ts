import type { Row } from '../../files/rows';
import { sectionNamed } from '../formats/sections';
import { readType } from '../schema/type-words';
import { leadingNames, namesListedIn } from '../text/event-names';
import {
  arePropertyNames,
  hasAction,
  isIdentifier,
  isSentence,
  isToken,
  soundsLikeEvent,
} from '../text/names';
import { readPropertyList } from '../text/property-list';
import { holdsFor, isRetired, readRequirement, saysNothing, unquoteCode } from '../text/words';
import {
  listRoleOf,
  markedListRole,
  mentionsEvents,
  mentionsOtherThanNames,
  mentionsProperties,
  mentionsTrigger,
  NAME_ROLES,
  type Role,
} from './roles';

export interface Column {
  index: number;
  title: string;
  role?: Role;
  /** Whether only its cells gave it the role. */
  isGuess?: boolean;
}

/** Enough cells to tell a column by. */
export const SAMPLE_SIZE = 200;

const LIVE = /^\W*(live|active|implemented|planned|proposed|draft|unexpected|approved)\b/i;

/** A table's columns, told by their cells as well as by their headers. */
export class Columns {
  private readonly samples = new Map<Column, string[]>();

  constructor(
    readonly all: Column[],
    private readonly rows: Row[],
  ) {}

  having(...roles: (Role | undefined)[]): Column[] {
    return this.all.filter(({ role }) => roles.includes(role));
  }

  has(...roles: Role[]): boolean {
    return this.having(...roles).length > 0;
  }

  /** The first of a column's cells that say something. */
  sample(column: Column): string[] {
    if (!this.samples.has(column)) {
      const cells: string[] = [];
      for (const row of this.rows) {
        const cell = row.cells[column.index];
        if (cell && !saysNothing(cell) && cells.push(cell) === SAMPLE_SIZE) break;
      }
      this.samples.set(column, cells);
    }
    return this.samples.get(column)!;
  }

  /** Finds the column of event names. `expectsEvents` lets one with any header be that column. */
  settleEvent(expectsEvents: boolean): void {
    const titled = this.having('event');
    const byCells = this.having('name', undefined).filter((column) => {
      const names = this.namesIn(column);
      const isTitled =
        mentionsEvents(column.title) &&
        !/categor|label|param|prop|group|source|\bold\b|legacy/i.test(column.title);
      if (isTitled)
        return (
          holdsFor(0.6, names, (it) => it && (isIdentifier(it) || soundsLikeEvent(it))) &&
          names.some((it) => it && hasAction(it))
        );
      const isLikely = expectsEvents || column.role === 'name' || titled.length > 0;
      return (
        isLikely &&
        !listRoleOf(column.title) &&
        holdsFor(0.6, names, (it) => it && soundsLikeEvent(it))
      );
    });
    const ranked = [...titled, ...byCells].sort((a, b) => this.rank(b) - this.rank(a));
    // Another header wins only with names as code has them, and only if it speaks of names.
    const isRival = (it: Column): boolean =>
      it.role !== undefined ||
      mentionsEvents(it.title) ||
      /name|key|\bid\b|value|string|slug|identifier|code/i.test(it.title);
    const best = (titled.length ? ranked.find(isRival) : ranked[0]) ?? this.namedColumn();
    for (const column of titled.filter((it) => this.rank(it) < this.rank(best!)))
      column.role = this.rank(column) ? undefined : 'eventTitle';
    // Beside the plan's own name may stand what a vendor calls the event.
    const isVendors = (it: Column): boolean => /^ga ?4/i.test(it.title) && this.rank(it) > 0;
    const [own] = this.having('event').filter((it) => !isVendors(it));
    if (own) for (const column of this.having('event').filter(isVendors)) column.role = undefined;
    if (best && !this.has('event')) best.role = 'event';
  }

  /** Gives a role to the columns whose header does not say enough. */
  settleOthers(): void {
    for (const column of this.having('name')) column.role = undefined;
    for (const column of this.having(undefined)) {
      const role = listRoleOf(column.title);
      const cells = this.sample(column);
      const isOfNames =
        this.holdsNames(column) ||
        (mentionsProperties(column.title) &&
          holdsFor(0.5, cells, (it) => namesListedIn(it).some(isIdentifier)));
      if (role && isOfNames && !holdsFor(0.8, cells, isType)) column.role = role;
    }
    if (this.has('event') && !this.has('property')) this.guessList();
    const [when] = this.having(undefined).filter(({ title }) => mentionsTrigger(title));
    if (when && !this.has('trigger')) when.role = 'trigger';
    const isKindOrType = (cell: string): unknown => sectionNamed(cell) ?? readType(cell);
    for (const column of this.having('type')) {
      // It may well be the kind of event, such as "click".
      const cells = this.sample(column);
      const isOfProperties = (cell: string): unknown =>
        isKindOrType(cell) || /^event prop/i.test(cell) || readType(cell.split(/[(,]/)[0]!);
      if (!cells.some(isOfProperties)) column.role = undefined;
    }
    if (this.has(...NAME_ROLES)) {
      if (!this.having('type').some((it) => this.sample(it).some(isType)))
        this.infer('dataType', isType);
      if (!this.has('optional')) this.infer('required', (it) => readRequirement(it) !== undefined);
    }
    this.infer('status', (cell) => LIVE.test(cell) || isRetired(cell));
  }

  /** Whether most of a column's cells list names, as against saying something about them. */
  holdsNames(column: Column): boolean {
    return holdsFor(0.5, this.sample(column), (cell) => {
      const { properties, unread } = readPropertyList(cell, false);
      return properties.length > unread.length && (/[,;`_\n]/.test(cell) || /^[a-z]/.test(cell));
    });
  }

  /** Whether some column, whatever its header, has a data type in each row. */
  holdsTypes(): boolean {
    return this.all.some((it) => holdsFor(0.8, this.sample(it), isType));
  }

  /** The name at the start of each cell, where it is written as code. */
  namesIn(column: Column): (string | undefined)[] {
    return this.sample(column).map((cell) => {
      const { names, patterns, rest } = leadingNames(cell);
      const isWhole = cell.includes('`') || !/^\p{L}/u.test(rest);
      return (
        (isWhole ? (names[0] ?? patterns[0]?.replace(/[^\w.:-]/g, 'x')) : undefined) ??
        (soundsLikeEvent(cell) ? cell : undefined)
      );
    });
  }

  private guessList(): void {
    const column = this.having(undefined).find((it) => {
      const lists = this.sample(it).map((cell) => readPropertyList(cell, false).properties);
      const names = lists.flat().map(({ name }) => name);
      const isOfLists = lists.some(({ length }) => length > 1) && this.holdsNames(it);
      return isOfLists && !mentionsOtherThanNames(it.title) && arePropertyNames(names);
    });
    if (column) Object.assign(column, { role: markedListRole(column.title), isGuess: true });
  }

  private infer(role: Role, fits: (cell: string) => boolean): void {
    if (this.has(role)) return;
    const column = this.having(undefined).find((it) => holdsFor(0.8, this.sample(it), fits));
    if (column) column.role = role;
  }

  /** 2 for names as they are sent, 1 for constants that stand for them, 0 for titles. */
  private rank(column: Column): number {
    const names = this.sample(column).map((cell) => leadingNames(cell).names[0] ?? '');
    if (holdsFor(0.5, names, (it) => /^(\w+\.)?[A-Z\d]+(_[A-Z\d]+)+$|^[A-Z]\w*Events?\./.test(it)))
      return 1;
    return holdsFor(0.5, names, Boolean) ? 2 : 0;
  }

  /** "Name" is the event's if another column has the properties. */
  private namedColumn(): Column | undefined {
    const [column] = this.has(...NAME_ROLES) ? this.having('name') : [];
    return column && !holdsFor(0.5, this.sample(column), isSentence) ? column : undefined;
  }
}

function isType(cell: string): boolean {
  const schema = cell.startsWith('{') ? undefined : readType(cell);
  return !!schema?.type && !schema.enum;
}

/** Whether a cell is one name as code has it. */
export function isCodeName(cell: string): boolean {
  return isToken(unquoteCode(cell)) && (cell.startsWith('`') || isIdentifier(cell));
}
