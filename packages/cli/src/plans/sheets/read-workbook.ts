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
    const sheets = await readExcelFile(new Uint8Array(bytes).buffer, { parseNumber: String });
    return sheets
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

function toText(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().replace('T00:00:00.000Z', '');
  return withLineFeeds(String(cell ?? ''));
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
