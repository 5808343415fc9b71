import type { LexiconSchema } from '@trackcue/core';
import { readFlag, splitList, unquote } from '../schema/words';

const OPEN_ENDED = /\b(etc|e\.g)\b|\.\.\.|…|^(any|free[ -]?(text|form))( \w+)?$/i;

/** Only plain digits and a point: whether 1,234 is a thousand or a fraction is anyone's guess. */
export function readNumber(text: string): number | undefined {
  return /^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d{1,2})?$/i.test(text) ? Number(text) : undefined;
}

/** The texts as values of the schema's type, or undefined if one of them is not. */
export function readValues(
  texts: string[],
  { type = 'string' }: LexiconSchema,
): unknown[] | undefined {
  const types = [type].flat();
  const values = texts.map(unquote).map((text) => {
    if (types.includes('null') && text === 'null') return null;
    if (types.includes('string')) return text;
    if (types.includes('boolean')) return readFlag(text);
    return types.includes('number') || types.includes('integer') ? readNumber(text) : undefined;
  });
  return values.includes(undefined) ? undefined : [...new Set(values)];
}

/** A closed list of allowed values, or undefined if the cell is anything else. */
export function readEnum(cell: string, schema: LexiconSchema): unknown[] | undefined {
  const isNumeric = schema.type === 'number' || schema.type === 'integer';
  const hasCommaInNumber = isNumeric && /\d,\d/.test(cell) && /[;|\n]|, /.test(cell);
  if (OPEN_ENDED.test(cell) || hasCommaInNumber) return undefined;
  const items = splitList(cell);
  const values = readValues(items.length === 1 ? items[0]!.split(' / ') : items, schema);
  return values?.length ? values : undefined;
}
