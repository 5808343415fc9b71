import type { Columns } from '../sheets/columns';
import { readRows } from '../sheets/read-rows';
import { readProperties } from '../sheets/row-properties';
import { Sheet } from '../sheets/sheet';
import { refuseHugeCells } from '../sheets/table';
import { holdsFor } from '../text/words';
import type { Document } from './document';
import type { Block } from './outline';
import { expectsProperties, isAside, isInEvent, type Scope } from './scope';
import { eventColumns, propertyColumns } from './tables';

/** After a table of one event, the scope is that event's. */
export function readTable(table: Block, scope: Scope, document: Document): void {
  const events = eventColumns(table, scope.topic === 'events');
  const defines = events?.has('trigger', 'list', 'requiredList', 'property');
  if (events && (defines || !isAside(scope))) {
    if (!defines && events.all[0]!.role !== 'event')
      return document.postpone(() => readIfNew(table, events, scope, document));
    const read = readEvents(table, events, scope, document);
    if (!isInEvent(scope)) scope.holders = read.length === 1 ? read : [];
    return;
  }
  const columns = !isAside(scope) && propertyColumns(table, expectsProperties(scope));
  if (columns) readPropertyTable(table, columns, scope, document);
  else document.leaveOut(table, scope);
}

function readEvents(
  table: Block,
  columns: Columns,
  scope: Scope,
  document: Document,
): Scope['holders'] {
  const events = readRows(sheetOf(table, columns, document), document.entities);
  for (const event of events) document.register(event, scope);
  return events;
}

/** A table of metrics or funnels only refers to events that are defined elsewhere. */
function readIfNew(table: Block, columns: Columns, scope: Scope, document: Document): void {
  const isReport = /metric|kpi|question|goal|report|dashboard/i.test(columns.all[0]!.title);
  const names = columns.namesIn(columns.having('event')[0]!);
  const isKnown = (name = ''): boolean =>
    document.events.has(name.replace(/\.\w+$/, '')) || document.events.has(name);
  const describes = columns.has('description', 'eventDescription');
  if (document.events.size && !describes && (isReport || holdsFor(0.5, names, isKnown)))
    document.leaveOut(table, { ...scope, holders: [], topic: 'events' });
  else readEvents(table, columns, scope, document);
}

function readPropertyTable(table: Block, columns: Columns, scope: Scope, document: Document): void {
  const { entities } = document;
  const { omitted } = entities.draft;
  const sheet = sheetOf(table, columns, document);
  for (const row of sheet.table.rows) {
    const list = readProperties(sheet, row, omitted);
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
