import colors from 'picocolors';
import { cellText } from '../files/csv';
import { print, safe } from './print';

/** A longer cell pushes its own row out of line, and not the whole column. */
const MAX_WIDTH = 60;

export interface Table {
  header: string[];
  rows: unknown[][];
}

/** Aligned columns, with those of numbers to the right. */
export function printTable({ header, rows }: Table): void {
  const lines = [header, ...rows].map((row) => header.map((_, at) => safe(cellText(row[at]))));
  const pads = header.map((_, at) => {
    const width = lines.reduce(
      (most, cells) => Math.max(most, Math.min(cells[at]!.length, MAX_WIDTH)),
      0,
    );
    const isNumeric = lines
      .slice(1)
      .every((cells) => /^(-?[\d,.]+[%dhms]?|[<>][\d.]+%|)$/.test(cells[at]!));
    return (text: string) => (isNumeric ? text.padStart(width) : text.padEnd(width));
  });
  lines.forEach((cells, at) => {
    const line = cells
      .map((text, column) => pads[column]!(text))
      .join('  ')
      .trimEnd();
    print(at ? line : colors.bold(line));
  });
}
