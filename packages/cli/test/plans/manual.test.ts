import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { importFile } from './support';

const page = readFileSync(new URL('../../../../docs/importing.md', import.meta.url), 'utf8');

it.each([
  ['ts', ['paid']],
  ['md', ['paid', 'refunded']],
  ['yaml', ['trial_started']],
])("imports the whole of the manual's %s plan", async (language, names) => {
  const [, plan] = new RegExp(`^\`{3}${language}\\r?\\n([^]*?)^\`{3}`, 'm').exec(page)!;
  const { events, omitted, remarks } = await importFile(`plan.${language}`, plan);
  expect(Object.keys(events)).toEqual(names);
  expect([...omitted, ...remarks]).toEqual([]);
});
