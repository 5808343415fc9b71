import type { Row } from '../../files/rows';
import { sectionNamed } from '../formats/sections';
import { leadingNames } from '../text/event-names';
import { soundsLikeEvent } from '../text/names';
import { findPropertyHeader } from './header';
import { roleOf } from './roles';
import type { Table } from './table';

/**
 * Some sheets list only properties. They name each event in a row of its own, such as
 * "Event: sign_up", or name one event or section in their tab. This gives those names a column.
 * Any other table stays as it is.
 */
export function withEventColumn(table: Table): Table {
  const header = findPropertyHeader(table.rows)?.row;
  if (!header) return table;
  const above = table.rows.filter(({ line }) => line < header.line);
  const body = table.rows.filter(({ line }) => line > header.line);
  const first = above.map(labelledEventIn).find(Boolean) ?? subjectOfTab(table.tab);
  if (!body[0] || !(first ?? eventIn(body[0]))) return table;
  const rows = body.map((row, at) => {
    const name = eventIn(row);
    return { ...row, cells: name ? [name] : [(!at && first) || '', ...row.cells] };
  });
  return { ...table, rows: [{ ...header, cells: ['Event', ...header.cells] }, ...rows] };
}

function subjectOfTab(tab = ''): string | undefined {
  const name = tab.replace(/^\d+[.)]? /, '');
  const section = sectionNamed(name);
  if (section) return `${section} properties`;
  return soundsLikeEvent(name) && !name.includes(' ') ? name : undefined;
}

/** "Event: sign_up", in one cell or two. */
function labelledEventIn({ cells }: Row): string | undefined {
  const filled = [...new Set(cells.filter(Boolean))];
  const text = filled.length > 2 ? '' : filled.map((it) => it.replace(/:$/, '')).join(': ');
  const [, label = '', value = ''] = /^([^:]{1,30}):([^|]+)/.exec(text) ?? [];
  if (roleOf(label) !== 'event' || roleOf(value)) return undefined;
  return leadingNames(value, true).names.join(', ') || value.trim();
}

function eventIn(row: Row): string | undefined {
  const [text = '', ...others] = new Set(row.cells.filter(Boolean));
  if (others.length) return undefined;
  return labelledEventIn(row) ?? (soundsLikeEvent(text) ? text : undefined);
}
