// A property's path in an event's data, as the validator writes it: `items[0].price`.

export const isWithin = (path: string, outer: string): boolean =>
  path !== outer && (!outer || path.startsWith(`${outer}.`) || path.startsWith(`${outer}[`));

/** The paths that one is within, from the outside in: `items`, then `items[0]`. */
export function holdersOf(path: string): string[] {
  return Array.from(path.matchAll(/[.[]/g), (it) => path.slice(0, it.index));
}

/** `items[0].price` as `items[].price`. */
export function withoutIndexes(path: string): string {
  return path.includes('[') ? path.replace(/\[\d+\]/g, '[]') : path;
}
