import { decodeDataText } from '../files/data-text';
import { fileError } from '../files/file-error';
import { LIMITS, tooLarge } from '../files/limits';
import { parseJson } from '../files/parse-json';
import { parseYaml } from '../files/parse-yaml';
import { readBytes } from '../files/read-bytes';
import { isDataFile, isYamlFile } from '../files/read-data';
import type { Table } from './sheets/table';
import { Spot } from './spot';

/** What one file holds: JSON or YAML, Markdown, or the tables of a spreadsheet. An empty file has none. */
export interface Source {
  file: string;
  root?: Spot;
  markdown?: string;
  tables: Table[];
}

const SHEET_FILE = /\.(csv|tsv|tab|xls[xm])$/i;
/** Iglu names a schema by its version, with no extension. */
const IGLU_FILE = /[\\/]jsonschema[\\/]\d+-\d+-\d+$/;

const UNREADABLE: [signature: string, cause: string][] = [
  [
    '\xd0\xcf\x11\xe0',
    'This is an old or password-protected Office file. Save it as .xlsx or CSV.',
  ],
  ['%PDF', 'This is a PDF. Export the plan as .xlsx or CSV.'],
  ['\x1f\x8b', 'This is compressed with gzip. Unpack it first.'],
];

const UNKNOWN_KIND =
  'This is no kind of file that trackcue reads. If it is a plan, end its name with .md, .csv, .tsv, .json or .yaml.';

export function mayBePlan(file: string): boolean {
  return isDataFile(file) || SHEET_FILE.test(file) || IGLU_FILE.test(file);
}

export function isMarkdownFile(file: string): boolean {
  return /\.(mdx?|markdown)$/i.test(file);
}

/** Goes by the file's first bytes, then its name, then its text. */
export async function readSource(file: string): Promise<Source> {
  const bytes = readBytes(file);
  const head = bytes.toString('latin1', 0, 4);
  if (head === 'PK\x03\x04') {
    const { readWorkbook } = await import('./sheets/read-workbook');
    return { file, tables: await readWorkbook(file, bytes) };
  }
  const unreadable = UNREADABLE.find(([signature]) => head.startsWith(signature));
  if (unreadable) throw fileError(file, undefined, unreadable[1]);

  const text = decodeDataText(file, bytes);
  const start = text.trimStart().slice(0, 200);
  if (!start) return { file, tables: [] };
  if (isMarkdownFile(file)) {
    if (bytes.length > LIMITS.markdownBytes)
      throw fileError(file, undefined, tooLarge(LIMITS.markdownBytes));
    return { file, tables: [], markdown: text };
  }
  if (/^<(!doctype|html|\?xml)/i.test(start))
    throw fileError(file, undefined, 'This is HTML or XML. Export the plan as .xlsx or CSV.');
  const isNamed = isDataFile(file) || SHEET_FILE.test(file);
  const isYaml = isNamed ? isYamlFile(file) : /^(---\n|[\w-]+:\s*\n)/.test(start);
  if (isYaml || (isNamed ? isDataFile(file) : /^([{[]|\/[/*])/.test(start))) {
    return { file, tables: [], root: Spot.rootOf((isYaml ? parseYaml : parseJson)(file, text)) };
  }
  // Excel saves "Text" and "Unicode Text" with tabs, as .txt.
  if (!isNamed && !(/\.txt$/i.test(file) && /^[^\n]*\S\t/.test(start)))
    throw fileError(file, undefined, UNKNOWN_KIND);
  const { readCsv } = await import('./sheets/read-csv');
  return { file, tables: [readCsv(file, text)] };
}
