import { strFromU8, unzipSync } from 'fflate';
import readExcelFile from 'read-excel-file/universal';
import { CliError } from '../../exit';
import { withLineFeeds } from '../../files/data-text';
import { fileError } from '../../files/file-error';
import { LIMITS, MB } from '../../files/limits';
import { type Table, toRows } from './table';

export async function readWorkbook(file: string, bytes: Uint8Array): Promise<Table[]> {
  try {
    checkWorkbook(file, bytes);
    const options = { parseNumber: shownNumber, sheets: worksheetNumbers(bytes) };
    return (await readExcelFile(new Uint8Array(bytes).buffer, options))
      .map(({ sheet, data }) => ({
        file,
        sheet: `sheet ${JSON.stringify(sheet)}`,
        rows: toRows(data.map((cells, at) => ({ line: at + 1, cells: cells.map(toText) }))),
      }))
      .filter(({ rows }) => rows.length > 0);
  } catch (error) {
    if (error instanceof CliError) throw error;
    const cause = `This workbook is damaged (${(error as Error).message}). Save it again.`;
    throw fileError(file, undefined, cause);
  }
}

/** As a spreadsheet shows it. The file has 4.6 as 4.5999999999999996, or 1952 as 1952.0. */
function shownNumber(stored: string): string {
  return /^-?\d+$/.test(stored) ? stored : String(Number(Number(stored).toPrecision(15)));
}

function toText(cell: unknown): string {
  if (!(cell instanceof Date)) return withLineFeeds(String(cell ?? ''));
  // A time is stored as a fraction of a day, so 11:30 may come back as 11:29:59.999.
  const time = new Date(Math.round(cell.getTime() / 1000) * 1000);
  return time.toISOString().replace(/(T00:00:00)?\.000Z$/, '');
}

/** Which tabs hold cells, from 1. The reader fails on a tab that is only a chart. */
function worksheetNumbers(bytes: Uint8Array): number[] {
  const parts = unzipSync(bytes, {
    filter: ({ name }) => /^xl\/(_rels\/)?workbook\.xml/.test(name),
  });
  const tags = (part: string, tag: RegExp): string[] => strFromU8(parts[part]!).match(tag) ?? [];
  const idOf = (tag: string): string | undefined => /[\s:]id=["'](.*?)["']/i.exec(tag)?.[1];
  const cells = tags('xl/_rels/workbook.xml.rels', /<[^<>]*\/worksheet["'][^<>]*>/g).map(idOf);
  return tags('xl/workbook.xml', /<(\w+:)?sheet\s[^<>]*>/g).flatMap((tag, at) =>
    cells.includes(idOf(tag)) ? at + 1 : [],
  );
}

/** A small archive can unpack to gigabytes, and one far cell makes the reader fill all before it. */
function checkWorkbook(file: string, bytes: Uint8Array): void {
  const refuse = (cause: string): never => {
    throw fileError(file, undefined, cause);
  };
  let size = 0;
  const sheets = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (/\.(xml|rels)$/.test(name)) size += originalSize;
      if (size > LIMITS.unpackedBytes)
        refuse(`It unpacks to more than ${LIMITS.unpackedBytes / MB} MB, which is the limit.`);
      return /^xl\/worksheets\/[^/]+\.xml$/.test(name);
    },
  });
  if (!Object.keys(sheets).length)
    refuse('This is a zip archive, but no Excel workbook. Unpack it, or save it as .xlsx or CSV.');
  const cells = Object.values(sheets).reduce((sum, xml) => sum + areaOf(strFromU8(xml, true)), 0);
  if (cells > LIMITS.cells) {
    const limit = LIMITS.cells.toLocaleString('en-US');
    refuse(`Its sheets span more than ${limit} cells, which is the limit. Delete unused rows.`);
  }
}

function areaOf(xml: string): number {
  let [width, height] = [1, 1];
  for (const [, letters = '', row] of xml.matchAll(/\sr=["']([A-Z]*)(\d+)["']/g)) {
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    [width, height] = [Math.max(width, column), Math.max(height, Number(row))];
  }
  return width * height;
}
