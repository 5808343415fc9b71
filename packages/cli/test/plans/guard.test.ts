import { closeSync, existsSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { readPlan } from '../../src/plans/read-plan';
import { makeFolder, trackcue } from '../support/cli';
import { importFile } from './support';

const SENTENCES = 'Event,Owner\nWe should track each order.,Shop\nAsk support about returns.,Shop';

describe('a result that looks wrong', () => {
  it.each([
    ['a.csv', SENTENCES, '2 of its 2 events would have a sentence, markup or a number for a name'],
    ['a.json', { events: ['## Next steps', '- Build it', 'a'] }, '2 of its 3 events'],
    ['a.json', { a: { properties: ['Sent when a visitor pays.'] } }, '1 of its 1 properties'],
    [
      'a.md',
      '## `lid_opened`\n# Others\n```\ntrack("a_viewed")\ntrack("b_viewed")\ntrack("c_viewed")\n```',
      '1 of its events could be read, and 3 more seem to be there',
    ],
    [
      'a.csv',
      ['event,user', ...Array.from({ length: 20 }, (_, at) => `paid,${at}`)].join('\n'),
      'trackcue audit',
    ],
  ])('is doubted: %s (%#)', async (name, content, cause) => {
    expect((await importFile(name, content)).doubt).toContain(cause);
  });

  it('is written only with --force', async () => {
    const folder = makeFolder({ 'a.csv': SENTENCES });
    const refused = await trackcue(folder, ['import', 'a.csv']);
    expect(refused).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Nothing was written'),
    });
    expect(existsSync(join(folder, 'lexicon.json'))).toBe(false);
    expect((await trackcue(folder, ['import', 'a.csv', '--force'])).status).toBe(0);
    expect(existsSync(join(folder, 'lexicon.json'))).toBe(true);
  });
});

it('a sheet of events with their times is refused', async () => {
  await expect(importFile('a.csv', 'event,time\npaid,2026-03-01 09:00:00')).rejects.toThrow(
    'trackcue audit',
  );
});

describe('a file of an unknown kind', () => {
  it.each(['plan.rst', 'plan.txt', 'plan'])('is never tried as CSV: %s', async (name) => {
    await expect(importFile(name, 'Event,Properties\na,x')).rejects.toThrow('no kind of file');
  });

  it.skipIf(process.platform === 'win32')('does not include a sheet from a shell', async () => {
    function piped(text: string) {
      const descriptor = openSync(join(makeFolder({ plan: text }), 'plan'), 'r');
      onTestFinished(() => closeSync(descriptor));
      return readPlan(`/dev/fd/${descriptor}`);
    }
    const { lexicon } = await piped('Event,Properties\na,x');
    expect(lexicon.events).toEqual({ a: { properties: { x: {} } } });
    await expect(piped('| Event |\n| --- |\n| a |')).rejects.toThrow('no kind of file');
  });

  it("does not include Excel's text with tabs", async () => {
    const { events } = await importFile('plan.txt', 'Event\tProperties\na\tx');
    expect(events).toEqual({ a: { properties: { x: {} } } });
  });
});
