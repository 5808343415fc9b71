import type { Section } from '../draft';
import { sectionNamed } from '../formats/sections';
import { unquote } from '../schema/words';
import { refuseAt } from '../spot';
import type { Sheet } from './sheet';
import type { Row } from './table';

export type Kind = 'event' | Section | 'other';

const DECORATION = /^(#\s|\/\/|[-=*`]{2})/;
const FOOTNOTE = /^(source|notes?): |^(totals?|(last )?updated|generated|exported)\b.* \d|:$/i;
const TOTAL = /^((grand |sub)?totals?|sum):?$/i;
const DITTO = /^("|〃|[-–—]+)$/;
const EVERY_EVENT = /^(\*|\(?all events\)?|\(all\))$/i;

/** Whether the row is a comment, a rule, a footnote or a total. */
export function isRemark(row: Row, sheet: Sheet): boolean {
  const filled = row.cells.filter(Boolean);
  const name = sheet.take(row, 'event');
  if (TOTAL.test(name)) return filled.every((cell) => cell === name || /^[\d.,\s]+$/.test(cell));
  if (filled.every((cell) => /^[-:=\s]+$/.test(cell))) return true;
  return filled.length === 1 && (DECORATION.test(filled[0]!) || FOOTNOTE.test(name));
}

/** What the row is about. The name is empty if it goes on with the one above. */
export function subjectOf(row: Row, sheet: Sheet): { name: string; kind: Kind } {
  const cell = unquote(sheet.take(row, 'event'));
  if (cell.includes('\n'))
    refuseAt(sheet.placeOf(row), 'This cell has several lines, but must name one event.');
  const name = DITTO.test(cell) ? '' : cell;
  const entity = sheet.take(row, 'entity');
  if (!entity) return { name, kind: EVERY_EVENT.test(name) ? 'common' : 'event' };
  if (/^events?$/i.test(entity)) return { name, kind: 'event' };
  return { name, kind: /^user$/i.test(entity) ? 'profile' : (sectionNamed(entity) ?? 'other') };
}

/** Where the row's properties belong if not to its event, as for a "User property". */
export function sectionOf(row: Row, sheet: Sheet, kind: Kind): Section | undefined {
  if (kind !== 'event' && kind !== 'other') return kind;
  return sheet
    .takeAll(row, 'type')
    .map(({ text }) => sectionNamed(text))
    .find(Boolean);
}
