import type { LexiconSchema } from '@trackcue/core';
import { readType } from '../schema/type-words';
import { saysNothing, splitList, unquote } from '../schema/words';

export interface Property {
  name: string;
  schema: LexiconSchema;
  isRequired?: boolean;
}

/** A cell such as `plan, seats (int, required), coupon?: string`. */
export function readPropertyList(cell: string): Property[] {
  if (saysNothing(cell)) return [];
  const items: string[] = [];
  for (const item of splitList(cell)) {
    // In `plan: free | pro`, the bar parts values and not properties.
    const last = items.at(-1) ?? '';
    const continues = /[:=]/.test(last) && !/[:=]/.test(item) && isAfterBar(cell, last, item);
    items.push(continues ? `${items.pop()} | ${item}` : item);
  }
  return items.map(readItem);
}

function isAfterBar(cell: string, last: string, item: string): boolean {
  return cell.replace(/\s*\|\s*/g, ' | ').includes(`${last} | ${item}`);
}

function readItem(item: string): Property {
  const [head, detail] = splitDetail(item);
  const property: Property = { name: unquote(head.replace(/[?*]$/, '')), schema: {} };
  if (/[?*]$/.test(head)) property.isRequired = head.endsWith('*');
  const rest = unquote(detail)
    .split(/\s*,\s*/)
    .filter((part) => {
      if (!/^(required|optional)$/i.test(part)) return part;
      property.isRequired = /^r/i.test(part);
      return false;
    })
    .join(', ');
  if (rest) property.schema = readType(rest) ?? { description: rest };
  return property;
}

function splitDetail(item: string): [name: string, detail: string] {
  const [, name, detail] =
    /^([^(:=]*[^(:=\s])\s*\(([^]*)\)$/.exec(item) ??
    /^([^=]+?)(?::\s|\s[-–—]\s|=)([^]+)$/.exec(item) ??
    [];
  if (name && detail)
    return [name.trim(), detail.trim().replace(/\s*\((required|optional)\)$/i, ', $1')];
  // With no space after it, a colon is part of the name (og:title) unless a type follows.
  const at = item.lastIndexOf(':');
  const isTyped =
    at > 0 &&
    /^(string|number|int(eger)?|float|bool(ean)?|array|object)(\[\])?$/.test(
      unquote(item.slice(at + 1)),
    );
  return isTyped ? [item.slice(0, at), item.slice(at + 1)] : [item, ''];
}
