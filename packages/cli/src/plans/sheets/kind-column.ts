import type { Row } from '../../files/rows';
import type { Kind } from '../entity';
import { sectionNamed } from '../formats/sections';
import { foldWords, holdsFor } from '../text/words';
import { SAMPLE_SIZE } from './columns';
import { HEADER_SEARCH_ROWS } from './header';
import { listRoleOf, roleOf } from './roles';
import type { Table } from './table';

/** A `property` belongs to the event above it. */
function kindOf(cell = ''): Kind | 'property' | undefined {
  const words = foldWords(cell.slice(0, 40));
  if (/^(\w+ )?event$/.test(words)) return 'event';
  if (/^(event (attribute|property|parameter)|property|parameter)$/.test(words)) return 'property';
  // Braze's "standard" and "custom" attributes are the user's.
  return /^(custom|standard|user) (attribute|identity)$/.test(words)
    ? 'profile'
    : sectionNamed(words);
}

/**
 * Some sheets have one column "Name" for events and properties alike, and another that says which
 * a row is. This gives a table of its events, and one of the user's and the common properties.
 * Any other table stays as it is.
 */
export function splitByKind(table: Table): Table[] {
  const header = table.rows
    .slice(0, HEADER_SEARCH_ROWS)
    .find(({ cells }) => cells.filter(roleOf).length > 1);
  const roles = header?.cells.map(roleOf) ?? [];
  const nameAt = roles.indexOf('name');
  if (!header || nameAt < 0 || roles.some((it) => it && /^(event|entity|property)$/.test(it)))
    return [table];
  const body = table.rows.filter(({ line }) => line > header.line);
  const sample = body.filter(({ cells }) => cells[nameAt]).slice(0, SAMPLE_SIZE);
  const kindAt = header.cells.findIndex((_title, at) => {
    const kinds = sample.map(({ cells }) => kindOf(cells[at]));
    return at !== nameAt && kinds.includes('event') && holdsFor(0.8, kinds, Boolean);
  });
  if (kindAt < 0) return [table];

  const kindIn = ({ cells }: Row): Kind | 'property' => kindOf(cells[kindAt]) ?? 'event';
  const reshaped = (row: Row, event: string, property: string): Row => {
    const rest = row.cells.map((cell, at) => (at === nameAt || at === kindAt ? '' : cell));
    return { ...row, cells: [event, property, ...rest] };
  };
  const [ofEvents, ofSections]: [Row[], Row[]] = [[], []];
  for (const row of body) {
    const [kind, name = ''] = [kindIn(row), row.cells[nameAt]];
    if (kind === 'event') ofEvents.push(reshaped(row, name, ''));
    else if (kind === 'property') ofEvents.push(reshaped(row, '', name));
    else ofSections.push(reshaped(row, `${kind} properties`, name));
  }
  const hasPropertyRows = ofEvents.some(({ cells }) => cells[1]);
  // Where an event lists its properties, a single property has its type.
  const typed = { ...header, cells: header.cells.map((it) => (listRoleOf(it) ? 'Data type' : it)) };
  const hasTypes = roles.includes('dataType');
  return [
    [reshaped(header, 'Event', hasPropertyRows ? 'Property' : ''), ...ofEvents],
    [reshaped(hasTypes ? header : typed, 'Event', 'Property'), ...ofSections],
  ].flatMap((rows) => (rows.length > 1 ? { ...table, rows } : []));
}
