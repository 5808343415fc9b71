import type { Row } from '../../files/rows';
import type { Entity } from '../entity';
import type { Notes } from '../notes';
import { addTags } from '../schema/annotations';
import { refuseAt } from '../spot';
import { splitList } from '../text/split';
import { isRetired, readFlag, saysNothing, unquoteCode } from '../text/words';
import type { Role } from './roles';
import type { Sheet } from './sheet';

export const NOTE_KEYWORDS = {
  description: 'description',
  eventDescription: 'description',
  eventTitle: 'title',
  owner: 'owner',
  trigger: 'x-trigger',
} as const satisfies Partial<Record<Role, string>>;

/** On a row that names the event and no property, a plain "Description" is the event's. */
export function addNotes(event: Entity, sheet: Sheet, row: Row, omitted: Notes): void {
  const { notes } = event;
  const place = sheet.placeOf(row);
  const isEventRow =
    !sheet.isRowPerProperty || (!!sheet.peek(row, 'event') && !sheet.namesProperty(row));
  for (const [role, keyword] of Object.entries(NOTE_KEYWORDS)) {
    if (role === 'description' && !isEventRow) continue;
    for (const { text, title } of sheet.takeAll(row, role as Role)) {
      if (saysNothing(text) || (notes[keyword] ??= text) === text) continue;
      if (!sheet.isRowPerProperty && !sheet.table.isMarkdown && place.line !== event.place.line)
        refuseAt(place, 'This row describes an event, but names none.');
      omitted.add(`A second, different ${JSON.stringify(title)} for an event`, place);
    }
  }
  for (const { text } of sheet.takeAll(row, 'tags'))
    if (!saysNothing(text)) addTags(notes, splitList(text).map(unquoteCode));
  const deprecated = sheet.take(row, 'deprecated');
  if (readFlag(deprecated) !== false) notes.deprecated = readFlag(deprecated) ?? deprecated;
  if ((isEventRow || sheet.isStatusOfEvent) && isRetired(sheet.peek(row, 'status')))
    notes.deprecated ??= !!sheet.take(row, 'status');
}
