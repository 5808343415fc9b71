import type { Properties } from '@trackcue/core';
import { isRecord, own, setOwn } from '@trackcue/core/internal';
import type { OwnProperties } from '../own-properties';
import { joinPath, type PageField } from '../record';
import type { Shape } from '../shape';
import { originsIn } from './names';

/** GA4 keeps this much of a value, and GA4 360 five times as much. */
const CUT_LENGTHS = [100, 500];
const MAX_DEPTH = 10;

export interface Restoring {
  /** Absent inside an item, to which GA4 adds nothing. */
  own: OwnProperties | undefined;
  /** GA4 stores text that looks like a number as a number. The wire still tells them apart. */
  isStored: boolean;
  /** Collects the paths of values that were cut short. */
  truncated: string[];
  /** Collects the parameters that were read off the page. */
  page: PageField[];
}

/** Rebuilds an event's data from GA4's flat, renamed parameters, as far as the Lexicon shows how. */
export function restoreGa4Data(
  parameters: [string, unknown][],
  root: Shape,
  restoring: Restoring,
  itemPath = '',
): Properties {
  const data: Properties = {};
  const origins = originsIn(root);
  for (let index = 0; index < parameters.length; index++) {
    const [parameter, sent] = parameters[index]!;
    const { path, shape, declared, takesText, takesNumber } = origins.of(parameter);
    const role = declared ? undefined : restoring.own?.of(parameter, index).role;
    if (role === 'page') restoring.page.push([parameter, sent]);
    if (role === 'page' || role === 'own') continue;
    const isAsSent =
      typeof sent === 'string'
        ? takesText && sent.length < CUT_LENGTHS[0]!
        : takesNumber && typeof sent === 'number';
    if (isAsSent && !itemPath) {
      place(data, path, sent);
      continue;
    }
    const at = joinPath(itemPath, path.length === 1 ? path[0]! : path.join('.'));
    // An item's fields reach GA4 as text, whatever they were.
    const value = itemPath && typeof sent === 'string' ? fromText(sent, shape) : sent;
    place(data, path, restoreValue(value, shape, restoring, at));
  }
  addDropped(data, root, 0);
  return data;
}

function place(data: Properties, path: string[], value: unknown): void {
  let holder = data;
  for (let depth = 0; depth < path.length - 1; depth++) {
    const key = path[depth]!;
    if (!isRecord(own(holder, key))) setOwn(holder, key, {});
    holder = holder[key] as Properties;
  }
  setOwn(holder, path[path.length - 1]!, value);
}

function restoreValue(value: unknown, shape: Shape, restoring: Restoring, path: string): unknown {
  if (Array.isArray(value)) {
    if (path !== 'items' || !value.every(isRecord)) return value;
    const inItem = { ...restoring, own: undefined };
    return value.map((item, at) =>
      restoreGa4Data(Object.entries(item), shape.items, inItem, `items[${at}]`),
    );
  }
  if (restoring.isStored && typeof value === 'string' && CUT_LENGTHS.includes(value.length)) {
    restoring.truncated.push(path);
  }
  const { types } = shape;
  if (!types.size || types.has(typeof value) || typeof value === 'object') return value;
  const isGuessed = restoring.isStored && typeof value === 'number';
  if (types.has('boolean') && (value === 'true' || value === 'false')) return value === 'true';
  if (types.has('boolean') && isGuessed && (value === 0 || value === 1)) return value === 1;
  if (types.has('string') && isGuessed) return String(value);
  if (types.has('array') && (isGuessed || typeof value === 'string')) {
    return listFrom(String(value), shape.items);
  }
  return value;
}

/** The adapter sends a list of objects as JSON, and any other list joined by commas. */
function listFrom(text: string, items: Shape): unknown {
  if (!text.startsWith('[')) return text ? text.split(',').map((it) => fromText(it, items)) : [];
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function fromText(text: string, { types }: Shape): unknown {
  if (types.has('string')) return text;
  if (types.has('number') && text.trim() && Number.isFinite(+text)) return +text;
  if (types.has('boolean') && (text === 'true' || text === 'false')) return text === 'true';
  return types.has('null') && !text ? null : text;
}

/** GA4 has no null and nothing empty, so a required property that may be one of those was sent. */
function addDropped(data: Properties, shape: Shape, depth: number): void {
  if (depth > MAX_DEPTH) return;
  for (const key of shape.required) {
    if (Object.hasOwn(data, key)) continue;
    const { types } = shape.property(key);
    if (types.has('null')) setOwn(data, key, null);
    else if (types.has('array')) setOwn(data, key, []);
    else if (types.has('object')) setOwn(data, key, {});
  }
  for (const key in data) {
    const value = data[key];
    if (typeof value === 'object' && isRecord(value))
      addDropped(value, shape.property(key), depth + 1);
  }
}
