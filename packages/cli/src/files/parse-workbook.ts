import { posix } from 'node:path';
import { strFromU8, strToU8, type Unzipped, unzipSync, zipSync } from 'fflate';
import readExcelFile from 'read-excel-file/universal';
import { CliError } from '../exit';
import { withLineFeeds } from './data-text';
import { fileError } from './file-error';
import { LIMITS, MB } from './limits';
import { type Row, toRows } from './rows';

export interface Worksheet {
  name: string;
  rows: Row[];
}

/** A link from one part of the archive to another. */
interface Relationship {
  id: string;
  type: string;
  path: string;
}

const USUAL_BOOK = 'xl/workbook.xml';
const UNADDRESSED = /<(\w+:)?c(?=[\s/>])(?![^<>]*\sr=)/;
const NO_WORKBOOK =
  'This is a zip archive, but no Excel workbook. Unpack it, or save it as .xlsx or CSV.';

/** The sheets of an .xlsx file that have something in them. */
export async function parseWorkbook(file: string, bytes: Uint8Array): Promise<Worksheet[]> {
  try {
    const parts = unpack(file, bytes);
    const main = relationshipsOf('', parts).find(({ type }) => type.endsWith('/officeDocument'));
    const book = main?.path ?? USUAL_BOOK;
    const links = relationshipsOf(book, parts);
    // The library fails on a tab that is only a chart.
    const worksheets = links.filter(({ type }) => type.endsWith('/worksheet'));
    if (!worksheets.length) throw fileError(file, undefined, NO_WORKBOOK);
    const paths = worksheets.map(({ path }) => path).filter((path) => parts[path]);
    const unaddressed = paths.filter((path) => UNADDRESSED.test(strFromU8(parts[path]!, true)));
    for (const path of unaddressed) parts[path] = withAddresses(parts[path]!);
    checkArea(
      file,
      paths.map((path) => parts[path]!),
    );
    const sheets = tagsIn(parts[book], 'sheet').flatMap((tag, at) =>
      worksheets.some(({ id }) => id === attributeOf(tag, 'id')) ? at + 1 : [],
    );
    const isUsual = book === USUAL_BOOK && !unaddressed.length;
    const archive = isUsual ? bytes : inUsualLayout(book, links, parts);
    const options = { parseNumber: shownNumber, sheets };
    return (await readExcelFile(new Uint8Array(archive).buffer, options))
      .map(({ sheet, data }) => ({
        name: sheet,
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

/** A small archive can unpack to gigabytes. */
function unpack(file: string, bytes: Uint8Array): Unzipped {
  let size = 0;
  return unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      if ((size += originalSize) <= LIMITS.unpackedBytes) return true;
      const cause = `It unpacks to more than ${LIMITS.unpackedBytes / MB} MB, which is the limit.`;
      throw fileError(file, undefined, cause);
    },
  });
}

/** The links of a part or, for `''`, of the archive itself. */
function relationshipsOf(part: string, parts: Unzipped): Relationship[] {
  const { dir, base } = posix.parse(part);
  return tagsIn(parts[posix.join(dir, '_rels', `${base}.rels`)], 'Relationship').map((tag) => ({
    id: attributeOf(tag, 'id'),
    type: attributeOf(tag, 'type'),
    path: posix.resolve('/', dir, attributeOf(tag, 'target')).slice(1),
  }));
}

function tagsIn(xml: Uint8Array | undefined, name: string): string[] {
  return (xml && strFromU8(xml).match(new RegExp(`<(\\w+:)?${name}\\s[^<>]*>`, 'g'))) ?? [];
}

function attributeOf(tag: string, name: string): string {
  return new RegExp(`[\\s:]${name}=["'](.*?)["']`, 'i').exec(tag)?.[1] ?? '';
}

/** The format lets a workbook lie anywhere in its archive, but the library looks only in `xl/`. */
function inUsualLayout(book: string, links: Relationship[], parts: Unzipped): Uint8Array {
  const kept = links.filter(({ path }) => parts[path]);
  const tags = kept.map(
    ({ id, type }, at) => `<Relationship Id="${id}" Type="${type}" Target="${at}.xml"/>`,
  );
  const moved = {
    ...Object.fromEntries(kept.map(({ path }, at) => [`xl/${at}.xml`, parts[path]!])),
    [USUAL_BOOK]: parts[book]!,
    'xl/_rels/workbook.xml.rels': strToU8(`<Relationships>${tags.join('')}</Relationships>`),
  };
  return zipSync(moved, { level: 0 });
}

/** A row or a cell with no address follows the one before it, but the library needs each to have one. */
function withAddresses(xml: Uint8Array): Uint8Array<ArrayBuffer> {
  let [row, column] = [0, 0];
  const addressed = strFromU8(xml).replace(
    /(<(?:\w+:)?(row|c))(?=[\s/>])([^<>]*)/g,
    (tag, start: string, name: string, rest: string) => {
      const given = attributeOf(rest, 'r');
      if (name === 'row') [row, column] = [Number(given) || row + 1, 0];
      else column = given ? columnOf(given) : column + 1;
      return given ? tag : `${start} r="${lettersOf(column)}${row}"${rest}`;
    },
  );
  return strToU8(addressed);
}

/** 28 for `AB3`. */
function columnOf(address: string): number {
  const letters = [...address.replace(/\d+/, '')];
  return letters.reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
}

function lettersOf(column: number): string {
  if (!column) return '';
  return lettersOf(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));
}

/** One far cell makes the library fill all before it. */
function checkArea(file: string, sheets: Uint8Array[]): void {
  const cells = sheets.reduce((sum, xml) => sum + areaOf(strFromU8(xml, true)), 0);
  if (cells <= LIMITS.cells) return;
  const limit = LIMITS.cells.toLocaleString('en-US');
  const cause = `Its sheets span more than ${limit} cells, which is the limit. Delete unused rows.`;
  throw fileError(file, undefined, cause);
}

function areaOf(xml: string): number {
  let [width, height] = [1, 1];
  for (const [, letters = '', row] of xml.matchAll(/\sr=["']([A-Z]*)(\d+)["']/g)) {
    [width, height] = [Math.max(width, columnOf(letters)), Math.max(height, Number(row))];
  }
  return width * height;
}
