import { isRecord } from '@trackcue/core/internal';

/** The wanted keys: the old ones where they were, and each new one after the key that it follows. */
export function keepOrder(old: readonly string[], wanted: readonly string[]): string[] {
  const isOld = new Set(old);
  const followers = new Map<string | undefined, string[]>([[undefined, []]]);
  let last: string | undefined;
  for (const key of wanted) {
    if (isOld.has(key)) followers.set((last = key), [key]);
    else followers.get(last)!.push(key);
  }
  const keys = followers.get(undefined)!;
  for (const key of old) for (const it of followers.get(key) ?? []) keys.push(it);
  return keys;
}

/**
 * For each wanted item, the index of an equal old one, or else of an object in its place that it
 * is an edit of; -1 for a new item. No old item is given twice.
 */
export function matchItems(old: readonly unknown[], wanted: readonly unknown[]): number[] {
  const places = new Map<string, number[]>();
  old.forEach((item, at) => {
    const key = JSON.stringify(item);
    places.set(key, [...(places.get(key) ?? []), at]);
  });
  const matches = wanted.map((item) => places.get(JSON.stringify(item))?.shift() ?? -1);
  const taken = new Set(matches);
  const isEdit = (at: number): boolean =>
    old.length === wanted.length && !taken.has(at) && isRecord(old[at]) && isRecord(wanted[at]);
  return matches.map((match, at) => (match < 0 && isEdit(at) ? at : match));
}
