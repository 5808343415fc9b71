import { describe, expect, it } from 'vitest';
import { call, EXPORTED } from './exports';
import { reportOn, runAudit, times } from './support';

const clicked = (source: string, app_version?: string) =>
  call('signup:clicked', { source, app_version });

describe('--by', () => {
  const records = [
    ...times(3, clicked('hero', '4.9.0')),
    ...times(2, clicked('herp', '4.10.0')),
    clicked('hero', '4.10.0'),
    clicked('hero'),
  ];

  it('shows the release that a fault came with', async () => {
    const { breakdown, events } = await reportOn(records, { by: 'app_version' });
    expect(breakdown.values).toMatchObject([
      { value: '(none)', valid: 1, invalid: 0 },
      { value: '4.9.0', valid: 3, invalid: 0 },
      { value: '4.10.0', valid: 1, invalid: 2 },
    ]);
    expect(events[0].violations[0]).toMatchObject({
      path: 'source',
      by: [{ value: '4.10.0', count: 2 }],
    });
    expect((await runAudit(records, { by: 'app_version' })).stdout).toContain('in 4.10.0 (2)');
  });

  it("finds the version in a vendor's own field", async () => {
    const rows = [
      { ...EXPORTED.amplitude(clicked('nav')), version_name: '1' },
      { ...EXPORTED.segment(clicked('nav')), context: { app: { version: '2' } } },
      { ...EXPORTED.ga4(clicked('nav')), app_info: { version: '3' } },
    ];
    const { breakdown } = await reportOn(rows, { by: 'app_version' });
    expect(breakdown.values).toMatchObject([{ value: '1' }, { value: '2' }, { value: '3' }]);
  });

  it('bounds the values of a property that holds ids', async () => {
    const rows = Array.from({ length: 300 }, (_, at) => clicked('nav', `v${at}`));
    const { values } = (await reportOn(rows, { by: 'app_version' })).breakdown;
    expect(values).toHaveLength(201);
    expect(values[0]).toMatchObject({ value: '(other values)', count: 100 });
  });

  const plan = { version: 1, events: { a: { properties: { name: { sensitive: true } } } } };

  it.each([
    'name',
    '$name',
    'properties.name',
    'user_properties.name',
    'context.traits.name',
    'properties.$set.name',
  ])('refuses a sensitive property, as %s', async (by) => {
    await expect(runAudit([], { plan, by })).rejects.toThrow('which is sensitive');
  });

  it("takes a vendor's field that ends in a sensitive name", async () => {
    const row = { ...EXPORTED.segment(call('a')), context: { os: { name: 'iOS' } } };
    const { breakdown } = await reportOn([row], { plan, by: 'context.os.name' });
    expect(breakdown.values).toMatchObject([{ value: 'iOS' }]);
  });
});

describe('--against', () => {
  const week = (clicks: number, completions: number, ...more: unknown[]) => [
    ...times(clicks, clicked('nav')),
    ...times(completions, call('signup:completed')),
    ...more,
  ];
  const jsonOf = async (records: unknown[]) => JSON.stringify(await reportOn(records));

  it('shows a collapsed share and a new fault, but no old one', async () => {
    const earlier = await jsonOf(week(200, 100, call('old')));
    const { against } = await reportOn(week(400, 20, call('old'), clicked('herp')), { earlier });
    expect(against).toMatchObject({
      collapsed: [{ name: 'signup:completed', countBefore: 100, count: 20 }],
      newFaults: [{ event: 'signup:clicked', path: 'source', code: 'wrong-value' }],
    });
  });

  it.each([
    ['a shorter period', week(200, 100), week(20, 10)],
    ['a rare event that stays away', week(200, 2), week(200, 0)],
  ])('sees no collapse in %s', async (_name, before, now) => {
    const { stdout } = await runAudit(now, { earlier: await jsonOf(before) });
    expect(stdout).toContain('no event has collapsed and no fault is new');
  });

  it('refuses a file that is no report', async () => {
    await expect(runAudit([], { earlier: '{"events":{}}' })).rejects.toThrow('audit --format json');
  });
});
