import type { Entity } from '../entity';
import type { Columns } from '../sheets/columns';
import { readRows } from '../sheets/read-rows';
import { roleOf } from '../sheets/roles';
import { readProperties } from '../sheets/row-properties';
import { Sheet } from '../sheets/sheet';
import { refuseHugeCells } from '../sheets/table';
import { codeSpansIn } from '../text/split';
import { unquote, unquoteCode } from '../text/words';
import type { Document } from './document';
import type { Block } from './outline';
import { expectsProperties, isAside, isInEvent, type Scope } from './scope';
import { eventColumns, propertyColumns, speaksOfEvents } from './tables';

const REPORT = /m[eé]tri[ck]|kpi|question|goal|report|dashboard|widget|chart|insight/i;

/** Gives the table's events. After a table of one, the scope is that event's. */
export function readTable(table: Block, scope: Scope, document: Document): Entity[] {
  const events = eventColumns(table, scope.topic === 'events');
  const defines = events?.has('trigger', 'list', 'requiredList', 'property');
  // Under an event, a table that does not speak of events lists the values of a property.
  const isOfValues = isInEvent(scope) && !speaksOfEvents(table);
  if (events && !isOfValues && (defines || !isAside(scope))) {
    const read = readEvents(table, events, defines ? scope : asCommentary(events, scope), document);
    if (!isInEvent(scope)) scope.holders = read.length === 1 ? read : [];
    return read;
  }
  const columns =
    !isAside(scope) &&
    !isHeadedByProperty(table, scope) &&
    propertyColumns(table, expectsProperties(scope));
  if (columns) readPropertyTable(table, columns, scope, document);
  else document.leaveOut(table, scope);
  return [];
}

/** Such a table lists that property's values. */
function isHeadedByProperty({ rows }: Block, { holders }: Scope): boolean {
  const title = unquoteCode(rows![0]!.cells[0] ?? '');
  return !roleOf(title) && holders.some(({ properties }) => properties.has(title.toLowerCase()));
}

function readEvents(table: Block, columns: Columns, scope: Scope, document: Document): Entity[] {
  const events = readRows(sheetOf(table, columns, document), document.entities);
  const isDeclared = speaksOfEvents(table) && !REPORT.test(columns.all[0]!.title);
  for (const event of events) document.register({ event, block: table, scope, isDeclared });
  return events;
}

/** A table that leads with something else, and says nothing of its events, may only refer to them. */
function asCommentary(columns: Columns, scope: Scope): Scope {
  const { role, title } = columns.all[0]!;
  if (role === 'event' || columns.has('description', 'eventDescription')) return scope;
  if (REPORT.test(title) || scope.commentary === 'use')
    return { ...scope, commentary: 'use', isAnnounced: false };
  return { ...scope, commentary: scope.commentary ?? 'funnel' };
}

function readPropertyTable(table: Block, columns: Columns, scope: Scope, document: Document): void {
  const { entities } = document;
  const { omitted } = entities.draft;
  const sheet = sheetOf(table, columns, document);
  for (const row of sheet.table.rows) {
    const list = readProperties(sheet, row, omitted);
    for (const cell of row.cells.filter((it) => it !== sheet.peek(row, 'property')))
      for (const code of codeSpansIn(cell)) document.values.add(unquote(code));
    if (scope.holders.length) document.addList(list, row, scope);
    else for (const property of list.properties) entities.define(property, document.placeOf(row));
    for (const { title } of list.properties.length ? sheet.leftIn(row) : [])
      omitted.add(`The column ${title}`, document.placeOf(row));
  }
}

function sheetOf({ rows = [] }: Block, columns: Columns, { file }: Document): Sheet {
  const table = { file, rows: rows.slice(1), isMarkdown: true };
  refuseHugeCells(table);
  return new Sheet(table, rows[0]!, columns);
}
