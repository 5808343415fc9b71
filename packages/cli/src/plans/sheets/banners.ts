import type { Row } from '../../files/rows';
import { leadingNames } from '../text/event-names';
import { soundsLikeEvent } from '../text/names';
import { findPropertyHeader } from './header';
import { roleOf } from './roles';
import type { Table } from './table';

/**
 * Some sheets list only properties, and name each event in a row of its own, such as
 * "Event: sign_up". This gives those names a column. Any other table stays as it is.
 */
export function withBannersAsColumn(table: Table): Table {
  const header = findPropertyHeader(table.rows)?.row;
  const body = header ? table.rows.filter(({ line }) => line > header.line) : [];
  if (!header || !body[0] || !eventIn(body[0])) return table;
  const rows = body.map((row) => {
    const name = eventIn(row);
    return { ...row, cells: name ? [name] : ['', ...row.cells] };
  });
  return { ...table, rows: [{ ...header, cells: ['Event', ...header.cells] }, ...rows] };
}

function eventIn({ cells }: Row): string | undefined {
  const [text = '', ...others] = new Set(cells.filter(Boolean));
  if (others.length) return undefined;
  const [, label = '', value = ''] = /^([^:]{1,30}):([^|]+)/.exec(text) ?? [];
  if (roleOf(label) === 'event') return leadingNames(value, true).names.join(', ') || value.trim();
  return soundsLikeEvent(text) ? text : undefined;
}
