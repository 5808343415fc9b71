import { type CsvError, type Options, parse } from 'csv-parse/sync';
import { fileError } from './file-error';
import { type Row, toRows } from './rows';

/** How well a delimiter has split the first rows. The highest wins. */
type Score = (rows: Row[]) => number;

const DELIMITERS = [',', ';', '\t', '|'];

const SCORED_ROWS = 200;

const UNCLOSED =
  'A quote that opens in this row is not closed where its cell ends. Double each quote inside a quoted cell.';

export function parseCsv(
  file: string,
  source: string,
  score: Score,
): { rows: Row[]; delimiter: string } {
  // Excel's own way to name the delimiter.
  const declared = /^"?sep=(.)"?$/im.exec(source.slice(0, 8));
  const text = declared?.index === 0 ? source.slice(declared[0].length) : source;
  const delimiter = declared?.[1] ?? findDelimiter(text, score);
  let { rows, error, nextLine } = parseRows(text, { delimiter });
  // A quote in the middle of a plain cell, as in 5" screen, can only be text.
  if (error?.code === 'INVALID_OPENING_QUOTE')
    ({ rows, error, nextLine } = parseRows(text, { delimiter, relax_quotes: true }));
  if (error) throw fileError(file, nextLine, /QUOTE/.test(error.code) ? UNCLOSED : error.message);
  return { rows, delimiter };
}

function findDelimiter(text: string, score: Score): string {
  const scores = DELIMITERS.map((delimiter) => {
    const { rows } = parseRows(text, { delimiter, relax_quotes: true, to: SCORED_ROWS });
    return score(rows);
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))]!;
}

function parseRows(
  text: string,
  options: Options,
): { rows: Row[]; nextLine: number; error?: CsvError } {
  const rows: Row[] = [];
  let nextLine = 1;
  let error: CsvError | undefined;
  try {
    parse(text, {
      ...options,
      record_delimiter: '\n',
      relax_column_count: true,
      trim: true,
      on_record(cells, { lines }) {
        rows.push({ line: nextLine, cells });
        nextLine = lines + 1;
        return null;
      },
    });
  } catch (thrown) {
    error = thrown as CsvError;
  }
  return { rows: toRows(rows), nextLine, error };
}
