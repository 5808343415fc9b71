import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { workbook } from '../plans/support';
import { fail, json } from './server';
import { setUp } from './support';

const CSV = 'sku,name,price\r\n007,"Café, large",-2.5\r\nb,"two\nlines",\r\n';

async function withTable(content: unknown) {
  const it = await setUp({ table: content });
  it.mixpanel.tables.push(
    { id: 'id-1', name: 'Products' },
    { id: 'id-2', name: 'Shops' },
    { id: 'id-3', name: 'Shops' },
  );
  const replace = (name: string, ...args: string[]) =>
    it.run('lookup', 'replace', name, it.path('table'), ...args);
  return { ...it, replace };
}

describe('trackcue mixpanel lookup', () => {
  it('lists the tables', async () => {
    const { run, mixpanel } = await withTable('');
    expect((await run('lookup', 'list')).stdout).toBe(
      'id    name\nid-1  Products\nid-2  Shops\nid-3  Shops\n',
    );
    expect(JSON.parse((await run('lookup', 'list', '--format', 'json')).stdout)).toEqual(
      mixpanel.tables,
    );
  });

  it('shows the rows, and sends nothing without --yes', async () => {
    const { mixpanel, replace } = await withTable(CSV);
    expect((await replace('Products')).stdout).toMatchInlineSnapshot(`
      "2 rows for the table "Products", keyed by "sku":

      sku  name            price
      007  Café, large      -2.5
      b    two\\u000alines

      Nothing was sent. Add --yes to replace all the rows of "Products".
      "
    `);
    expect(mixpanel.requests.map((it) => it.method)).toEqual(['GET']);
  });

  const semicolons = 'sku;name;price;;\n007;Café, large;-2.5;;\n\nb;"two\nlines"\n;;;;\n';
  it.each<[string, unknown]>([
    ['plain CSV', CSV],
    ['a byte-order mark', `\ufeff${CSV}`],
    ['a title and a margin', `Products, spring\n\n${semicolons.replace(/^(?=[s0b])/gm, ';')}`],
    ['a title right above the header', `Products;;\n${semicolons}`],
    ['semicolons in Windows-1252', Buffer.from(semicolons, 'latin1')],
    ['tabs in UTF-16', Buffer.from(`\ufeff${semicolons.replaceAll(';', '\t')}`, 'utf16le')],
    [
      'a workbook',
      workbook({
        A: { 1: ['sku', 'name', 'price'], 2: ['007', 'Café, large', -2.5], 4: ['b', 'two\nlines'] },
      }),
    ],
  ])('sends the same table for %s, after a 429', async (_name, content) => {
    const { mixpanel, replace } = await withTable(content);
    mixpanel.next.push(undefined, fail(429, 'Slow down', { 'retry-after': '0' }));
    expect((await replace('Products', '--yes')).stdout).toContain(
      'Replaced the rows of "Products".',
    );
    expect(mixpanel.tables[0]!.csv).toBe(CSV);
  });

  it.each([';', '\t'])('splits at %j where each row has a comma too', async (delimiter) => {
    const { mixpanel, replace } = await withTable(
      'k;price, net\na;2,5\n'.replaceAll(';', delimiter),
    );
    await replace('Products', '--yes');
    expect(mixpanel.tables[0]!.csv).toBe('k,"price, net"\r\na,"2,5"\r\n');
  });

  it('warns of a decimal comma, and leaves it', async () => {
    const { mixpanel, replace } = await withTable('k;price\na;2,5\nb;3,5\n');
    expect((await replace('Products', '--yes')).stderr).toContain('Row 2: "price" has "2,5"');
    expect(mixpanel.tables[0]!.csv).toBe('k,price\r\na,"2,5"\r\nb,"3,5"\r\n');
  });

  it("sends a workbook's numbers as it shows them, and passes over a chart", async () => {
    const parts = unzipSync(workbook({ Chart: {}, A: { 1: ['k', 'v'], 2: [1952, 4.6] } }));
    const edit = (name: string, change: (xml: string) => string) =>
      (parts[name] = strToU8(change(strFromU8(parts[name]!))));
    edit('xl/worksheets/s1.xml', (xml) =>
      xml.replace('1952', '1952.0').replace('4.6', '4.5999999999999996'),
    );
    edit('xl/_rels/workbook.xml.rels', (xml) => xml.replace('/worksheet"', '/chartsheet"'));
    const { mixpanel, replace } = await withTable(zipSync(parts));
    await replace('Products', '--yes');
    expect(mixpanel.tables[0]!.csv).toBe('k,v\r\n1952,4.6\r\n');
  });

  it('asks which sheet', async () => {
    const sheet = (key: string) => ({ 1: ['k', 'v'], 2: [key, 'x'] });
    const { mixpanel, replace } = await withTable(workbook({ Old: sheet('a'), New: sheet('b') }));
    expect((await replace('id-2', '--yes')).error).toContain('Choose one with --sheet');
    await replace('id-2', '--yes', '--sheet', 'New');
    expect(mixpanel.tables[1]!.csv).toBe('k,v\r\nb,x\r\n');
  });

  it.each([
    ['', 'The file is empty.'],
    ['k,v\n', 'a header but no rows'],
    ['k\na\n', 'Row 1: A table needs a header of two columns'],
    ['k\na\nb, c\nd\n', 'Row 1: A table needs a header of two columns'],
    [',v\n0,a\n1,b\n', 'Row 1: Column 1 has no name.'],
    [',v\n0,a\n\n1,b\n', 'Row 1: Column 1 has no name.'],
    ['k,\n0,a\n1,b\n', 'Row 1: A table needs a header of two columns'],
    ['k,v,v\na,1,2\n', 'Row 1: Two columns are named "v".'],
    ['k,,v\na,1,2\n', 'Row 1: Column 2 has no name.'],
    ['k,v\na,1\n\n,2\n', 'Row 4: The key, in the first column, is empty.'],
    ['k,v\na,1\nb,2\na,3\n', 'Row 4: The key "a" is in row 2 too.'],
    ['k,v\na,1,2\n', 'Row 2: It has 3 cells, but the header has 2.'],
    ['k,v\n4.00638E+12,1\n', 'Row 2: A spreadsheet has rounded the key'],
    ['[{"k":1,"v":2},\n{"k":2,"v":3}]', 'This is not CSV or xlsx.'],
  ])('makes no request for %j', async (content, message) => {
    const { mixpanel, replace } = await withTable(content);
    expect((await replace('Products', '--yes')).error).toContain(message);
    expect(mixpanel.requests).toEqual([]);
  });

  it.each([
    ['products', 'Did you mean "Products"?'],
    ['Cities', 'Create it in Mixpanel first'],
    ['Shops', 'Give an id: id-2, id-3.'],
  ])('does not guess the table %s', async (name, message) => {
    expect((await (await withTable(CSV)).replace(name, '--yes')).error).toContain(message);
  });

  it('gives the rows that Mixpanel refused', async () => {
    const { mixpanel, replace } = await withTable(CSV);
    mixpanel.next.push(
      undefined,
      json(
        { error: 'Invalid', status: 0, failed_records: [{ index: 1, message: 'Too long' }] },
        400,
      ),
    );
    expect((await replace('Products', '--yes')).error).toBe(
      'Mixpanel answered 400 (Invalid). The table is unchanged.\n  Near row 3: Too long',
    );
  });
});
