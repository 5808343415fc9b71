import { own } from '@trackcue/core/internal';
import { csvLines } from '../../files/csv';
import { printData, printJson, printNote } from '../../terminal/print';
import { printTable, type Table } from '../../terminal/table';
import { formatCount, formatDuration, formatShare } from '../../terminal/units';

export type ResultFormat = 'text' | 'table' | 'csv' | 'json';

const UNITS = {
  share: (value: number): string => formatShare(value, 1),
  seconds: (value: number): string => formatDuration(value * 1000),
  id: String,
};

/** A count has three decimals at most, which would show a small rate as 0. */
const formatNumber = (value: number): string =>
  Math.abs(value) < 1 ? String(Number(value.toPrecision(3))) : formatCount(value);

export interface Result extends Table {
  /** What the numbers of a column are, where they are not counts. */
  units?: Record<string, keyof typeof UNITS>;
}

/** `json` is what `--format json` prints. */
export function printResult(
  { header, rows, units }: Result,
  json: unknown,
  format: ResultFormat,
): void {
  if (format === 'json') return printJson(json);
  if (!rows.length) printNote('Mixpanel found nothing.');
  if (format === 'csv') {
    if (header.length) printData(csvLines([header, ...rows]));
    return;
  }
  const shown = (value: unknown, at: number): unknown => {
    const unit = own(units, header[at]!);
    return typeof value === 'number' ? (unit ? UNITS[unit] : formatNumber)(value) : value;
  };
  if (rows.length) printTable({ header, rows: rows.map((row) => row.map(shown)) });
}
