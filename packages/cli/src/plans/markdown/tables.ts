import { type Columns, isCodeName } from '../sheets/columns';
import { columnsOf, headerOf } from '../sheets/header';
import { listRoleOf, mentionsEvents, NAME_ROLES } from '../sheets/roles';
import { leadingNames } from '../text/event-names';
import { hasAction, isSentence, soundsLikeEvent } from '../text/names';
import { readPropertyList } from '../text/property-list';
import { holdsFor } from '../text/words';
import type { Block } from './outline';
import { roleOfLabel } from './topics';

/** Tables of events that share a header share its meaning, which a short one may not show. */
function columnsIn({ rows = [], peerRows = [] }: Block): Columns {
  const header = headerOf(rows[0] ?? { line: 0, cells: [] });
  const isInDoubt =
    header.roles.includes('event') && !header.roles.some((it) => it && NAME_ROLES.includes(it));
  return columnsOf(header, [...rows.slice(1), ...(isInDoubt ? peerRows : [])]);
}

/** A table's columns, if one has the names of events. */
export function eventColumns(table: Block, expectsEvents: boolean): Columns | undefined {
  const columns = columnsIn(table);
  const isOfProperties =
    columns.all[0]?.role === 'property' || listRoleOf(columns.all[0]?.title ?? '');
  const isTitled = columns.has('event');
  // As in "Name | Type", where a parameter may well be called `click_text`.
  if (
    !isTitled &&
    (isOfProperties || (columns.has('dataType', 'required') && !columns.has('trigger')))
  )
    return undefined;
  const firstNames = columns.all[0] ? columns.namesIn(columns.all[0]) : [];
  const startsWithEvents =
    firstNames.length > 2 && holdsFor(0.8, firstNames, (it) => it && soundsLikeEvent(it));
  columns.settleEvent(expectsEvents || startsWithEvents || columns.has('trigger', 'list'));
  const [events] = columns.having('event');
  const isName = (cell: string): boolean =>
    leadingNames(cell).names.length > 0 || !(isSentence(cell) || /^[\d~]/.test(cell));
  if (!events || !holdsFor(0.5, columns.sample(events), isName)) return undefined;
  if (!isTitled && !holdsFor(0.3, columns.sample(events), hasAction)) return undefined;
  // A glossary of properties may say where each is used, in words of its own.
  const isGlossary = isOfProperties && !holdsFor(0.5, columns.namesIn(events), Boolean);
  return isGlossary ? undefined : columns;
}

/** A table's columns, if each row is a property. */
export function propertyColumns(table: Block, expectsProperties: boolean): Columns | undefined {
  const columns = columnsIn(table);
  const first = columns.all.find((it) => !/^(#|no\.?)$/i.test(it.title));
  const hasTypes = columns.has('type', 'dataType', 'required');
  const isFirstNames =
    first &&
    (first.role === 'name' || !first.role) &&
    (listRoleOf(first.title) ||
      expectsProperties ||
      (first.role ? hasTypes : columns.holdsTypes()));
  const names = isFirstNames
    ? first
    : (columns.having('property')[0] ??
      (first?.role && NAME_ROLES.includes(first.role) ? first : undefined));
  const isName = (cell: string): boolean => readPropertyList(cell, hasTypes).properties.length > 0;
  if (!names || !holdsFor(0.5, columns.sample(names), isName)) return undefined;
  if (!names.role && !listRoleOf(names.title) && !holdsFor(0.5, columns.sample(names), isCodeName))
    return undefined;
  for (const column of columns.having('event', ...NAME_ROLES)) column.role = undefined;
  names.role = 'property';
  return columns;
}

export const speaksOfEvents = ({ rows }: Block): boolean => !!rows?.[0]?.cells.some(mentionsEvents);

export const isEventTable = (block: Block): boolean =>
  block.kind === 'table' && !fieldLines(block) && !!eventColumns(block, false);

export const isPropertyTable = (block: Block): boolean =>
  block.kind === 'table' &&
  !fieldLines(block) &&
  !isEventTable(block) &&
  !!propertyColumns(block, false);

/** A table of two columns with rows such as "Trigger | A visitor pays", as the lines that it stands for. */
export function fieldLines({ rows = [] }: Block): Block[] | undefined {
  const [header, ...body] = rows;
  const isTelling = ({ cells: [label = ''] }: { cells: string[] }): boolean =>
    /^\p{Lu}/u.test(label) && /^(event|trigger|list|description)$/.test(roleOfLabel(label) ?? '');
  if (
    header?.cells.length !== 2 ||
    !body.some(isTelling) ||
    body.some(({ cells }) => isCodeName(cells[0]!))
  )
    return undefined;
  const isPair = isTelling(header) && leadingNames(header.cells[1]!).names.some(soundsLikeEvent);
  return (isPair ? rows : body).map(({ line, cells: [label = '', value] }) => ({
    kind: 'line',
    line,
    text: `${label.replace(/:$/, '')}: ${value}`,
    children: [],
  }));
}
