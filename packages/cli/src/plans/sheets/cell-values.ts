import type { LexiconSchema } from '@trackcue/core';
import { readType } from '../schema/type-words';
import { hasPlaceholder } from '../text/names';
import { inside, splitAt, splitList } from '../text/split';
import { readFlag, unquote, unquoteCode } from '../text/words';

/** Undefined where the file may use either. */
export type DecimalMark = '.' | ',' | undefined;

const OPEN_ENDED = /\b(etc|e\.g)\b|\.\.\.|…|^(any|free[ -]?(text|form))( \w+)?$/i;
/** What describes values and is none: a rule, a range, a format or a word for "it depends". */
const ABOUT_VALUES =
  /^(dynamic|varies|various|variable|tb[ad]|[\d.,]+ ?(-|–|to) ?[\d.,]+|[<>≥≤].*|[YMD]{2,4}([-/.][YMD]{2,4})+)$/i;
const PROSE_WORD =
  /\b(iso|code|format|id|name|string|number|integer|value|valid|any|see|must|same|from|between|max|min|case|of|the|if|when)\b/i;

/** Where the decimal mark is a comma, spreadsheets save with semicolons. */
export function decimalMarkOf(cells: string[], delimiter?: string): DecimalMark {
  if (cells.some((cell) => /^[+-]?(0,\d+|[\d. ]+,(\d\d?|\d{4,}))$/.test(cell))) return ',';
  if (cells.some((cell) => /^[+-]?(0\.\d+|\d+\.(\d\d?|\d{4,}))$/.test(cell))) return '.';
  return delimiter === ';' ? undefined : '.';
}

/** Undefined if in doubt: 1,234 and 2.000 may be thousands or fractions. */
export function readNumber(source: string, mark: DecimalMark): number | undefined {
  const text = source.normalize('NFKC').replace(/(?<=\d)[ '’](?=\d{3}\b)/g, '');
  const isGrouped = /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/.test(text);
  if (isGrouped && !mark) return undefined;
  const plain = /^[+-]?\d{1,3}(,\d{3})+\.\d+$/.test(text)
    ? text.replaceAll(',', '')
    : mark === ','
      ? text.replaceAll('.', isGrouped ? '' : '.').replace(',', '.')
      : text;
  return /^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d{1,2})?$/i.test(plain) ? Number(plain) : undefined;
}

/** The texts as values of the schema's type, or undefined if one of them is not. */
export function readValues(
  texts: string[],
  { type = 'string' }: LexiconSchema,
  mark: DecimalMark,
): unknown[] | undefined {
  const types = [type].flat();
  const values = texts.map((quoted) => {
    const text = unquote(unquoteCode(quoted));
    if (types.includes('null') && text === 'null') return null;
    if (types.includes('string')) return text;
    if (types.includes('boolean')) return readFlag(text);
    const isNumeric = types.includes('number') || types.includes('integer');
    return isNumeric ? readNumber(text, mark) : undefined;
  });
  return values.includes(undefined) ? undefined : [...new Set(values)];
}

/** A closed list of allowed values, or undefined if the cell is anything else. */
export function readEnum(
  cell: string,
  schema: LexiconSchema,
  mark: DecimalMark,
): unknown[] | undefined {
  const isNumeric = schema.type === 'number' || schema.type === 'integer';
  const hasCommaInNumber =
    isNumeric && /\d,\d/.test(cell) && (mark !== '.' || /[;|\n]|, |,000\b/.test(cell));
  if (OPEN_ENDED.test(cell) || hasCommaInNumber) return undefined;
  const items = splitValues(cell.replace(/^(one of|either):? /i, ''));
  if (!items.length || !items.every((item) => isValue(item, items.length === 1))) return undefined;
  // With no type, `true` and `25` may be text or not.
  if (!schema.type && items.every((item) => /^`?(true|false|[\d.]+)`?$/.test(item)))
    return undefined;
  return readValues(items, schema, mark);
}

function splitValues(cell: string): string[] {
  const items = splitList(cell);
  const last = items.pop() ?? '';
  // A slash may be part of a value, as in text/html, unless there are several or it stands apart.
  const hasSlashes =
    !items.length && /^[\w-]+(\/[\w-]+){2,}$|^(yes\/no|true\/false|on\/off)$/i.test(last);
  return [...items, ...splitAt(last, hasSlashes ? /\//g : /(?:^|\s)or\s|\s\/\s|(?<=`)\/(?=`)/g)];
}

function isValue(item: string, isAlone: boolean): boolean {
  const quoted = inside(item, '`"\'“');
  if (hasPlaceholder(quoted ?? item)) return false;
  if (quoted !== undefined) return true;
  if (isAlone) return !/[\s/]/.test(item) && !ABOUT_VALUES.test(item) && !readType(item);
  if (/[`(]|\s[=–—-]\s|:\s/.test(item)) return false;
  return (
    !item.includes(' ') ||
    (item.split(' ').length <= 4 && !(PROSE_WORD.test(item) && /\s[a-z]/.test(item)))
  );
}
