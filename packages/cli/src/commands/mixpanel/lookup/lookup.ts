import { didYouMean } from '@trackcue/core/internal';
import { CliError } from '../../../exit';
import { asRecord, asText } from '../../../exports/record';
import { plural, print, printJson, printNote, safe } from '../../../terminal/print';
import { printTable } from '../../../terminal/table';
import { type Account, type AccountOptions, readAccount } from '../client/account';
import { realClock } from '../client/clock';
import { parseAnswer } from '../client/parse-answer';
import { requestJson } from '../client/request';
import { printResult, type ResultFormat } from '../print-result';
import { readTable } from './read-table';
import { checkedTable, type LookupTable, warningsOf } from './rules';

const ROWS_SHOWN = 5;

export interface ReplaceOptions extends AccountOptions {
  format: 'text' | 'json';
  sheet?: string;
  yes?: boolean;
}

interface Listed {
  id: string;
  name: string;
}

function urlOf({ apiHost, projectId }: Account, id?: string): string {
  return `${apiHost}/lookup-tables${id ? `/${encodeURIComponent(id)}` : ''}?project_id=${projectId}`;
}

function listTables(account: Account): Promise<Listed[]> {
  return requestJson(account, realClock, { url: urlOf(account) }, (answer) => {
    const { results } = asRecord(answer);
    if (!Array.isArray(results)) return undefined;
    return results
      .map(asRecord)
      .map((it) => ({ id: asText(it.id) ?? '', name: asText(it.name) ?? '' }));
  });
}

export async function runList(options: AccountOptions & { format: ResultFormat }): Promise<void> {
  const tables = await listTables(readAccount(options));
  const rows = tables.map(({ id, name }) => [id, name]);
  printResult({ header: ['id', 'name'], rows }, tables, options.format);
}

export async function runReplace(
  wanted: string,
  file: string,
  options: ReplaceOptions,
): Promise<void> {
  const account = readAccount(options);
  const table = checkedTable(file, await readTable(file, options.sheet));
  for (const warning of warningsOf(table)) printNote(safe(`Warning: ${warning}`));
  const target = findTable(await listTables(account), wanted);
  const { header, rows } = table;
  const name = safe(JSON.stringify(target.name));
  if (options.format === 'text') {
    print(
      `${plural(rows.length, 'row')} for the table ${name}, keyed by ${safe(JSON.stringify(header[0]))}:\n`,
    );
    printTable({ header, rows: rows.slice(0, ROWS_SHOWN).map((it) => it.cells) });
    if (rows.length > ROWS_SHOWN) print(`… and ${plural(rows.length - ROWS_SHOWN, 'more row')}`);
  }
  if (options.yes) await upload(account, target.id, table);
  if (options.format === 'json') {
    printJson({ table: target, columns: header, rows: rows.length, sent: !!options.yes });
  } else if (options.yes) print(`\nReplaced the rows of ${name}.`);
  else print(`\nNothing was sent. Add --yes to replace all the rows of ${name}.`);
}

function findTable(tables: Listed[], wanted: string): Listed {
  const byId = tables.filter(({ id }) => id.toLowerCase() === wanted.toLowerCase());
  const [found, ...others] = byId.length ? byId : tables.filter(({ name }) => name === wanted);
  if (found && !others.length) return found;
  if (found) {
    const ids = [found, ...others].map(({ id }) => id).join(', ');
    throw new CliError(`Several tables are named ${JSON.stringify(wanted)}. Give an id: ${ids}.`);
  }
  const hint = didYouMean(
    wanted,
    tables.map(({ name }) => name),
  );
  throw new CliError(
    `The project has no lookup table ${JSON.stringify(wanted)}.${hint || ' Create it in Mixpanel first, or see "trackcue mixpanel lookup list".'}`,
  );
}

async function upload(account: Account, id: string, { csv, rows }: LookupTable): Promise<void> {
  function explain(body: string): string | undefined {
    const { failed_records: failed } = asRecord(parseAnswer(body));
    if (!Array.isArray(failed)) return undefined;
    // Whether Mixpanel counts from 0, or counts the header, is not documented.
    const lines = failed.map(asRecord).map(({ index, message }) => {
      const row = rows[Math.min(Number(index), rows.length - 1)];
      return `\n  ${row ? `Near row ${row.line}` : 'A row'}: ${String(message)}`;
    });
    return `The table is unchanged.${lines.join('')}`;
  }
  const body = { method: 'PUT', type: 'text/csv', content: csv } as const;
  await requestJson(account, realClock, { url: urlOf(account, id), body, explain }, (answer) => {
    const { code, status } = asRecord(answer);
    return code === 200 || status === 'OK' || undefined;
  });
}
