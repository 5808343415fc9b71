import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundle } from './bundle.ts';
import { BUDGETS } from './imports.ts';

const everyday = Object.entries(BUDGETS)
  // `Track` is in the row for React too.
  .filter(([name]) => name !== 'validate' && name !== 'react-track')
  .map(([name, { source }]) =>
    name === 'tracker' ? source : source.replace(BUDGETS.tracker!.source, ''),
  )
  .join('');
const production = await bundle(everyday);

// Each mark is first shown to be in a bundle that does use the part, so that it cannot go stale.
const PARTS = [
  [
    'the validator',
    "export { validateEvent } from '@trackcue/core'",
    /exclusiveMinimum|uri-reference/,
  ],
  ['sessions', "export { sessions } from '@trackcue/core'", /trackcue:session/],
  ['redact', "export { redact } from '@trackcue/core'", /\[redacted\]/],
  ['testTraffic', "export { testTraffic } from '@trackcue/core'", /is_automated_test/],
  ['the inspector', "export { inspect } from '@trackcue/inspector'", /attachShadow/],
] as const;

for (const [name, source, mark] of PARTS) {
  test(`${name} is absent from a bundle that does not use it`, async () => {
    assert.ok(mark.test(await bundle(source)));
    assert.equal(mark.exec(production)?.[0], undefined);
  });
}

test('development warnings are absent from a production bundle', async () => {
  const mark = /console\.warn|has no trigger|Pass `onError`|Calls still wait/;
  assert.ok(mark.test(await bundle(everyday, 'development')));
  assert.equal(mark.exec(production)?.[0], undefined);
});
