import { decodeDataText } from '../files/data-text';
import { fileError } from '../files/file-error';
import { LIMITS, tooLarge } from '../files/limits';
import { parseJson } from '../files/parse-json';
import { parseYaml } from '../files/yaml/parse';
import { readBytes } from '../files/read-bytes';
import { isDataFile, isYamlFile } from '../files/read-data';
import { type BinaryKind, binaryKindOf } from '../files/signature';
import { headerScore } from './sheets/header';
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
/** Standard input, and a shell's `<(command)`, cannot be given a name that says their kind. */
const PIPE = /^\/(dev\/(stdin|fd\/\d+)|proc\/self\/fd\/\d+)$/;
const MARKDOWN_TABLE = /^[ |:]*-{3,}[ :]*\|/m;

const UNREADABLE: Record<Exclude<BinaryKind, 'zip'>, string> = {
  ole: 'This is an old or password-protected Office file. Save it as .xlsx or CSV.',
  pdf: 'This is a PDF. Export the plan as .xlsx or CSV.',
  gzip: 'This is compressed with gzip. Unpack it first.',
  parquet: 'This is a Parquet file. Export the plan as .xlsx or CSV.',
};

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
  const kind = binaryKindOf(bytes);
  if (kind === 'zip') {
    const { parseWorkbook } = await import('../files/parse-workbook');
    const sheets = await parseWorkbook(file, bytes);
    return { file, tables: sheets.map(({ name, rows }) => ({ file, rows, tab: name })) };
  }
  if (kind) throw fileError(file, undefined, UNREADABLE[kind]);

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
  const isExcelText = /\.txt$/i.test(file) && /^[^\n]*\S\t/.test(start);
  const isPipedSheet = PIPE.test(file) && !MARKDOWN_TABLE.test(text);
  if (!isNamed && !isExcelText && !isPipedSheet) throw fileError(file, undefined, UNKNOWN_KIND);
  const { parseCsv } = await import('../files/parse-csv');
  return { file, tables: [{ file, ...parseCsv(file, text, headerScore) }] };
}
