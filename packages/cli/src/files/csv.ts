import { stringify } from 'csv-stringify/sync';

/** A quote that is already there counts too, so that a reader can always take one off again. */
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/;
/** Other countries' spreadsheets split at these. A line that starts with `::` would be escaped. */
const NEEDS_QUOTES = /[;\t]|^\s*::/;

/** A value as a cell: an object is JSON, and nothing is empty. */
export function cellText(value: unknown): string {
  if (value === undefined || value === null) return '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function withoutFormula(value: unknown): string {
  const text = cellText(value);
  return typeof value === 'string' && FORMULA.test(text) && !NEGATIVE_NUMBER.test(text)
    ? `'${text}`
    : text;
}

/** Rows for a spreadsheet. Text that it would run as a formula gains a `'`. */
export function csvLines(rows: unknown[][]): string {
  return stringify(
    rows.map((row) => row.map(withoutFormula)),
    { quoted_match: NEEDS_QUOTES },
  );
}
