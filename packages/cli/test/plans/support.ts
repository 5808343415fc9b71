import { join } from 'node:path';
import type { Lexicon } from '@trackcue/core';
import { strToU8, zipSync } from 'fflate';
import { EMPTY_LEXICON, mergeLexicons } from '../../src/lexicon/merge';
import type { Note } from '../../src/plans/notes';
import { readPlan } from '../../src/plans/read-plan';
import { makeFolder } from '../support/cli';

const flatten = (notes: Note[]) =>
  notes.flatMap(({ message, places }) =>
    places.map(({ line }) => (line ? `${line}: ${message}` : message)),
  );

/** What a first import of a folder, or of one file in it, would write and say. */
export async function importFolder(files: Record<string, unknown>, only = '') {
  const plan = await readPlan(join(makeFolder(files), only));
  const lexicon = mergeLexicons(EMPTY_LEXICON, plan.lexicon);
  const [omitted, remarks] = [flatten(plan.omitted), flatten(plan.remarks)];
  return { ...lexicon, format: plan.format, doubt: plan.doubt, omitted, remarks };
}

export const importFile = (name: string, content: unknown) =>
  importFolder({ [name]: content }, name);

export const importCsv = (...lines: string[]) => importFile('plan.csv', lines.join('\n'));

type Cell = string | number | boolean | null;

function cellXml(cell: Cell, at: string) {
  if (cell === null) return '';
  if (typeof cell === 'string') return `<c r="${at}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  return `<c r="${at}" t="${typeof cell === 'boolean' ? 'b' : 'n'}"><v>${Number(cell)}</v></c>`;
}

/** The smallest .xlsx with these sheets. Rows are keyed by their number. */
export function workbook(sheets: Record<string, Record<number, Cell[]>>, folder = 'xl/') {
  const office = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const names = Object.keys(sheets);
  const each = (make: (name: string, id: number) => string) => names.map(make).join('');
  const parts: Record<string, string> = {
    '_rels/.rels': `<Relationships><Relationship Id="book" Type="${office}/officeDocument" Target="/${folder}workbook.xml"/></Relationships>`,
    [`${folder}workbook.xml`]: `<workbook xmlns:r="${office}"><sheets>${each((name, id) => `<sheet name="${name}" sheetId="${id + 1}" r:id="s${id}"/>`)}</sheets></workbook>`,
    [`${folder}_rels/workbook.xml.rels`]: `<Relationships>${each((_name, id) => `<Relationship Id="s${id}" Type="${office}/worksheet" Target="worksheets/s${id}.xml"/>`)}</Relationships>`,
  };
  names.forEach((name, id) => {
    const rows = Object.entries(sheets[name]!).map(([row, cells]) => {
      const xml = cells.map((cell, at) => cellXml(cell, String.fromCharCode(65 + at) + row));
      return `<row r="${row}">${xml.join('')}</row>`;
    });
    parts[`${folder}worksheets/s${id}.xml`] =
      `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`;
  });
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])),
  );
}

export const importMarkdown = (...lines: string[]) => importFile('plan.md', lines.join('\n'));

/** Each event with its properties' names. A star marks one that is required. */
export const namesOf = ({ events }: Pick<Lexicon, 'events'>) =>
  Object.fromEntries(
    Object.entries(events).map(([name, { properties = {}, required = [] }]) => [
      name,
      Object.keys(properties)
        .map((it) => (required.includes(it) ? `${it}*` : it))
        .join(' '),
    ]),
  );
