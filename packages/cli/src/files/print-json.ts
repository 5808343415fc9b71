import type { DataPath, EditOptions } from './document';

/** What editors take for line breaks, or do not show. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
const BEYOND_ASCII = /[^\0-~]/g;

const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** For quoted text in a file whose code page may lack a letter. JSON and YAML escape alike. */
export const asAscii = (text: string): string => text.replace(BEYOND_ASCII, escaped);

export function toJson(value: unknown, { isAscii }: EditOptions): string {
  const json = JSON.stringify(value);
  return isAscii ? asAscii(json) : json.replace(UNPRINTABLE, escaped);
}

/** Prints JSON data to go into a file, at a path, where lines are indented by steps of `unit`. */
export function jsonPrinter(
  unit: string,
  options: EditOptions,
): (value: unknown, path: DataPath, indent: string | undefined) => string {
  /** With no `indent`, on one line. */
  return function print(value, path, indent): string {
    if (typeof value !== 'object' || !value) return toJson(value, options);
    const isList = Array.isArray(value);
    // A list in a list is a row, and keeps to one line, as does a list of one row.
    const isRow = isList && typeof path.at(-1) === 'number';
    const isFlat = isRow || (isList && value.length === 1 && Array.isArray(value[0]));
    const inner = indent === undefined || isFlat ? undefined : indent + unit;
    const members = Object.entries(value).map(
      ([key, it]) =>
        (isList ? '' : `${toJson(key, options)}: `) +
        print(it, [...path, isList ? Number(key) : key], inner),
    );
    const [open, close] = isList ? '[]' : '{}';
    if (inner !== undefined && (members.length || (!isList && options.isOpen?.(path))))
      return `${open}${members.map((it) => `\n${inner}${it}`).join()}\n${indent}${close}`;
    const padding = isList || !members.length ? '' : ' ';
    return open + padding + members.join(', ') + padding + close;
  };
}
