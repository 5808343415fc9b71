import { shownPath } from '../files/file-error';
import type { Place, Spot } from './spot';

export interface Note {
  message: string;
  places: Place[];
}

/** Another tool's record-keeping, which says nothing about an event. */
const BOOKKEEPING =
  /^(\$schema|\$?id|index|version|(created?|updated?|deprecated)_?(at|time)|resourceSchemaId|isSystemProperty)$/i;

/** Things to tell the user, each once, with all the places where it holds. */
export class Notes {
  private readonly places = new Map<string, Place[]>();
  count = 0;

  add(message: string, place: Place): void {
    if (!this.places.has(message)) this.places.set(message, []);
    this.places.get(message)!.push({ ...place, file: shownPath(place.file) });
    this.count++;
  }

  /** Notes each key of an object that holds something. */
  addKeys(spot: Spot): void {
    for (const [key, child] of spot.entries()) this.addKey(key, child);
  }

  addKey(key: string, spot: Spot): void {
    if (!spot.isEmpty() && !BOOKKEEPING.test(key)) this.add(JSON.stringify(key), spot.place());
  }

  list(): Note[] {
    return [...this.places].map(([message, places]) => ({ message, places }));
  }
}
