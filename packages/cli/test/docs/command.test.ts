import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeFolder, trackcue } from '../support/cli';

const lexicon = { version: 1, events: { 'form:sent': {}, 'banner:viewed': {} } };

test('says where the code sends each event', async () => {
  const folder = makeFolder({
    'lexicon.json': lexicon,
    'src/sign up.tsx': `import { Track } from '@trackcue/react';
      export const Form = () => <Track event="form:sent" trigger="submit"><form /></Track>;`,
  });
  const run = await trackcue(folder, [
    'docs',
    '--out',
    'site/events.html',
    '--source-url',
    'https://example.com/shop/',
  ]);
  expect(run).toMatchObject({ status: 0, stdout: '' });
  const [, banner, form] = readFileSync(join(folder, 'site/events.html'), 'utf8').split('<details');
  expect(banner).toContain('Not found in the code');
  expect(form).toContain('<dd>submit</dd>');
  expect(form).toContain('href="https://example.com/shop/src/sign%20up.tsx#L2"');
});

test.for([
  ['--out lexicon.json', 'is not an .html file'],
  ['--out a.html --audit lexicon.json', 'not what "trackcue audit --format json" prints'],
  ['--out a.html --source-url javascript:0', 'starts with https://'],
])('refuses %s, and replaces nothing', async ([args, message]) => {
  const folder = makeFolder({ 'lexicon.json': lexicon, 'a.html': 'before' });
  expect(await trackcue(folder, ['docs', ...args.split(' ')])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(readFileSync(join(folder, 'a.html'), 'utf8')).toBe('before');
  expect(JSON.parse(readFileSync(join(folder, 'lexicon.json'), 'utf8'))).toEqual(lexicon);
});
