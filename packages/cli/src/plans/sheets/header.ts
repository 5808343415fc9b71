import { type Role, roleOf } from './roles';
import type { Row, Table } from './table';

export const HEADER_SEARCH_ROWS = 50;

export const NAME_ROLES: Role[] = ['property', 'list', 'requiredList', 'optionalList'];

export interface Column {
  index: number;
  title: string;
  role?: Role;
}

export interface Header {
  /** The last, if the header has two rows. */
  row: Row;
  columns: Column[];
}

/** The first row that reads as a header. Titles and notes may stand above it. */
export function findHeader(rows: Row[]): Header | undefined {
  const candidates = rows
    .slice(0, HEADER_SEARCH_ROWS)
    .map((row, at) => twoRowHeader(row, rows[at + 1]) ?? toHeader(row, row.cells.map(roleOf)))
    .filter(({ columns }) => columns.some(({ role }) => role === 'event'));
  return (
    candidates.find(({ columns }) => columns.filter(({ role }) => role).length > 1) ??
    // With one known column, it must be as wide as the table, or a title "Events" would do.
    candidates.find(({ row }) =>
      rows.every(({ cells }) => cells.findLastIndex(Boolean) <= row.cells.findLastIndex(Boolean)),
    )
  );
}

function toHeader(row: Row, roles: (Role | undefined)[]): Header {
  const columns = row.cells.map((title, index) => ({ index, title, role: roles[index] }));
  const has = (...wanted: Role[]): boolean => roles.some((role) => role && wanted.includes(role));
  let needsEvent = !has('event') && has(...NAME_ROLES);
  for (const column of columns.filter(({ role }) => role === 'name')) {
    column.role = needsEvent ? 'event' : undefined;
    needsEvent = false;
  }
  return { row, columns };
}

/** "Event" and "Property" as merged cells, above "Name", "Description" and "Type". */
function twoRowHeader(groups: Row, row: Row | undefined): Header | undefined {
  if (!row || groups.cells.filter(Boolean).length < 2) return undefined;
  let group = '';
  const roles = row.cells.map((title, at) => {
    group = (groups.cells[at] || group).replace(/ies$/i, 'y').replace(/s$/i, '');
    return roleOf(`${group} ${title}`) ?? roleOf(title);
  });
  const under = row.cells[roles.indexOf('event')] ?? '';
  const isHeader = /^(event )?name$/i.test(under) && row.cells.filter(roleOf).length > 1;
  return isHeader ? toHeader(row, roles) : undefined;
}

export function whyNoHeader({ rows }: Table): string {
  const widest = rows
    .slice(0, HEADER_SEARCH_ROWS)
    .map(({ cells }) => cells.filter(Boolean))
    .reduce((best, cells) => (cells.length > best.length ? cells : best), []);
  const found = widest.slice(0, 8).map((cell) => JSON.stringify(cell.slice(0, 40)));
  return `No column of event names was found among ${found.join(', ') || 'its empty rows'}. Give that column the header "Event".`;
}
