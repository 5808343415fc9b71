import { stringify } from 'csv-stringify/sync';
import { CliError } from '../../../exit';
import { fileError, shownPath } from '../../../files/file-error';
import { MB } from '../../../files/limits';
import type { Row } from '../../../files/rows';
import { plural } from '../../../terminal/print';

export const MAX_BYTES = 100 * MB;
const MAX_ROWS = 5_000_000;
const MAX_FAULTS_LISTED = 20;

export interface LookupTable {
  header: string[];
  rows: Row[];
  csv: Buffer<ArrayBuffer>;
}

const widthOf = ({ cells }: Row): number => cells.findLastIndex(Boolean) + 1;
const quoted = (text: string): string =>
  JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);

function* faultsOf(head: Row, rows: Row[]): Iterable<string> {
  const width = widthOf(head);
  if (width < 2) {
    return yield `Row ${head.line}: A table needs a header of two columns or more: the key, and what to look up. Leave an empty row after a title.`;
  }
  const names = new Set<string>();
  for (const [at, name] of head.cells.slice(0, width).entries()) {
    if (!name) yield `Row ${head.line}: Column ${at + 1} has no name.`;
    else if (names.has(name)) yield `Row ${head.line}: Two columns are named ${quoted(name)}.`;
    names.add(name);
  }
  const keys = new Map<string, number>();
  for (const row of rows) {
    const [key = ''] = row.cells;
    if (!key) yield `Row ${row.line}: The key, in the first column, is empty.`;
    else if (keys.has(key))
      yield `Row ${row.line}: The key ${quoted(key)} is in row ${keys.get(key)} too.`;
    else keys.set(key, row.line);
    if (/^\d(?:[.,]\d+)?E\+\d\d$/.test(key)) {
      yield `Row ${row.line}: A spreadsheet has rounded the key to ${key}. Format the column as text, and fill it again.`;
    }
    if (widthOf(row) > width) {
      yield `Row ${row.line}: It has ${widthOf(row)} cells, but the header has ${width}. Quote a cell that holds the separator.`;
    }
  }
}

/** The table as Mixpanel takes it, or a `CliError` that lists the rows that break its rules. */
export function checkedTable(file: string, [head, ...rows]: Row[]): LookupTable {
  if (!head) throw fileError(file, undefined, 'The file is empty.');
  if (rows.length > MAX_ROWS) {
    throw fileError(file, undefined, `Mixpanel takes ${plural(MAX_ROWS, 'row')} at most.`);
  }
  const faults = [...faultsOf(head, rows)];
  if (faults.length) {
    const listed = faults.slice(0, MAX_FAULTS_LISTED);
    if (faults.length > listed.length) listed.push(`… and ${faults.length - listed.length} more`);
    const summary = `${shownPath(file)} has ${plural(faults.length, 'fault')}, so nothing was sent.`;
    throw new CliError([summary, ...listed].join('\n  '));
  }
  if (!rows.length) throw fileError(file, undefined, 'It has a header but no rows.');

  // Spreadsheets save empty columns at the end, and leave a row's last empty cells out.
  const header = head.cells.slice(0, widthOf(head));
  const records = rows.map(({ cells }) => header.map((_, at) => cells[at] ?? ''));
  const csv = Buffer.from(
    stringify([header, ...records], { record_delimiter: '\r\n', quoted_match: /\n/ }),
  );
  if (csv.length > MAX_BYTES) {
    throw fileError(file, undefined, 'As CSV it is larger than the 100 MB that Mixpanel takes.');
  }
  return { header, rows, csv };
}

/** Mixpanel infers each column's type. Whether 1,500 is one and a half is not ours to guess. */
export function warningsOf({ header, rows }: LookupTable): string[] {
  return header.flatMap((name, at) => {
    const row = at > 0 && rows.find(({ cells }) => /^-?\d[\d. ]*,[\d,.]*\d$/.test(cells[at] ?? ''));
    if (!row) return [];
    return `Row ${row.line}: ${quoted(name)} has ${quoted(row.cells[at]!)}, which Mixpanel will take for text. Write a number as 1234.5.`;
  });
}
