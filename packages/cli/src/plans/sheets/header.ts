import type { Row } from '../../files/rows';
import { isSentence } from '../text/names';
import { holdsFor } from '../text/words';
import { Columns } from './columns';
import { mentionsEvents, NAME_ROLES, type Role, roleOf } from './roles';
import type { Table } from './table';

export const HEADER_SEARCH_ROWS = 50;

export interface Header {
  /** The last, if the header has two rows. */
  row: Row;
  roles: (Role | undefined)[];
}

/**
 * The first row that reads as a header of events. Titles and notes may stand above it. With
 * `byCells`, the column of events may have any header.
 */
export function findHeader(rows: Row[], byCells = true): Header | undefined {
  const headers = candidatesIn(rows);
  const width = rows.reduce((most, row) => Math.max(most, widthOf(row)), 0);
  // With one known column, it must look like the table, or a title "Events" would do.
  const wide = headers.filter(
    ({ row }) => widthOf(row) === width || row.cells.filter(Boolean).length > 2,
  );
  const titled = headers.find((it) => namesEvents(it) && knownIn(it) > 1) ?? wide.find(namesEvents);
  const [first] = wide;
  if (titled || !first || !byCells) return titled;
  const columns = columnsOf(first, rows.slice(rows.indexOf(first.row) + 1));
  columns.settleEvent(knownIn(first) > 0 && !first.roles.includes('property'));
  return columns.has('event') ? first : undefined;
}

/** Of a CSV file's possible delimiters, the one that gives the best header wins. Lists inside cells would mislead a count. */
export function headerScore(rows: Row[]): number {
  const known = findHeader(rows)?.roles.filter(Boolean).length ?? 0;
  return known * 1000 + Math.min(rows[0]?.cells.length ?? 0, 999);
}

/** The header of a table of properties that has no column of events. */
export function findPropertyHeader(rows: Row[]): Header | undefined {
  return candidatesIn(rows).find(
    (it) => it.roles.includes('property') && !namesEvents(it) && knownIn(it) > 1,
  );
}

/** Below a row that is plainly a header, a cell "Event" is only a value. */
function candidatesIn(rows: Row[]): Header[] {
  const headers = rows
    .slice(0, HEADER_SEARCH_ROWS)
    .map((row, at) => twoRowHeader(row, rows[at + 1]) ?? headerOf(row))
    .filter((it) => !isOfData(it) && !isOfLabels(it, rows));
  const last = headers.findIndex(
    (it) => it.roles.includes('property') && knownIn(it) > 1 && widthOf(it.row) > 2,
  );
  return last < 0 ? headers : headers.slice(0, last + 1);
}

/** A row of data may well have a cell that reads "event". Its other cells give it away. */
function isOfData({ row, roles }: Header): boolean {
  const unknown = row.cells.filter((cell, at) => cell && !roles[at]);
  if (unknown.some((cell) => /^(string|object)$/.test(cell))) return true;
  const isProse = (cell: string): boolean => isSentence(cell) && !cell.endsWith('?');
  return unknown.length >= roles.filter(Boolean).length && unknown.some(isProse);
}

/** In a glossary or a form, "Event name" is one of a column of labels. */
function isOfLabels({ row, roles }: Header, rows: Row[]): boolean {
  const column = roles.indexOf('event');
  const next = rows.indexOf(row) + 1;
  const below = rows.slice(next, next + 4).map(({ cells }) => cells[column] ?? '');
  return (
    below.filter((cell) => /^\p{Lu}/u.test(cell) && (roleOf(cell) ?? 'event') !== 'event').length >
    1
  );
}

const knownIn = ({ roles }: Header): number => roles.filter(Boolean).length;

export function headerOf(row: Row): Header {
  return { row, roles: row.cells.map(roleOf) };
}

export function columnsOf({ row, roles }: Header, body: Row[]): Columns {
  return new Columns(
    row.cells.map((title, index) => ({ index, title, role: roles[index] })),
    body,
  );
}

/** Whether a row further down starts another table. */
export function isAnotherHeader(row: Row): boolean {
  if (!row.cells.some((cell) => cell.length < 20 && /^event/i.test(cell) && mentionsEvents(cell)))
    return false;
  const roles = row.cells.filter(Boolean).map(roleOf);
  return (
    roles.includes('event') && roles.filter(Boolean).length > 1 && holdsFor(0.5, roles, Boolean)
  );
}

const widthOf = ({ cells }: Row): number => cells.findLastIndex(Boolean) + 1;

function namesEvents({ roles }: Header): boolean {
  const hasProperties = roles.some((role) => role && NAME_ROLES.includes(role));
  return roles.includes('event') || (roles.includes('name') && hasProperties);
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
  return isHeader ? { row, roles } : undefined;
}

export function whyNoHeader({ rows }: Table): string {
  const widest = rows
    .slice(0, HEADER_SEARCH_ROWS)
    .map(({ cells }) => cells.filter(Boolean))
    .reduce((best, cells) => (cells.length > best.length ? cells : best), []);
  const found = widest.slice(0, 8).map((cell) => JSON.stringify(cell.slice(0, 40)));
  return `No column of event names was found among ${found.join(', ') || 'its empty rows'}. Give that column the header "Event".`;
}
