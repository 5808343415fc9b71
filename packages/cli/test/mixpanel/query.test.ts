import { describe, expect, it } from 'vitest';
import { fail, json } from './server';
import { LEXICON, MARCH, setUp } from './support';

const step = (event: string, count: number, ratio: number, avg_time: number | null) => ({
  event,
  count,
  step_conv_ratio: ratio,
  overall_conv_ratio: ratio,
  avg_time,
});
const STEPS = [step('a', 2000, 1, null), step('b', 500, 0.25, 90)];

const REPORTS = {
  insights: {
    headers: ['$event', 'plan'],
    series: { Paid: { pro: { '2026-03-02T00:00:00': 2, '2026-03-01T00:00:00': -1.5 } } },
  },
  segmentation: {
    data: {
      series: ['2026-03-02', '2026-03-01'],
      values: { '=pro': { '2026-03-01': 1200 }, '\x1b[2J': { '2026-03-02': 3 } },
    },
  },
  'funnels/list': [{ funnel_id: 7509, name: 'Signup' }],
  funnels: {
    meta: { dates: ['2026-03-01'] },
    data: { '2026-03-01': { steps: STEPS, analysis: {} } },
  },
  retention: {
    '2026-03-02': { first: 5, counts: [4] },
    '2026-03-01': { first: 9, counts: [8, 2] },
  },
  jql: [
    { key: ['pro', 'NO'], value: 3 },
    { key: ['free', null], value: { a: 1 } },
  ],
};

const SCRIPT = `function main() {
  return Events({ event_selectors: [{ event: 'order:payed' }] }).groupBy(['properties.plna', 'user.properties.seats']);
}`;

async function withReports(reports: object = REPORTS) {
  const it = await setUp({ 'lexicon.json': LEXICON, 'a.js': `\ufeff${SCRIPT}`, 'b.js': 'hello' });
  Object.assign(it.mixpanel.reports, reports);
  const query = (...args: string[]) =>
    it.run('query', ...args.map((arg) => (arg.endsWith('.js') ? it.path(arg) : arg)));
  return { ...it, query };
}

const DAYS = { from_date: '2026-03-01', to_date: '2026-03-02' };

describe('trackcue mixpanel query', () => {
  it.each([
    [
      [
        'insights',
        'https://mixpanel.example/project/1/app/boards#id=2&editor-card-id="report-345"',
      ],
      { bookmark_id: '345' },
      'event,plan,date,value\nPaid,pro,2026-03-01T00:00:00,-1.5\nPaid,pro,2026-03-02T00:00:00,2\n',
    ],
    [
      [
        'segmentation',
        'page:viewed',
        ...MARCH,
        '--on',
        'plan',
        '--type',
        'unique',
        '--unit',
        'day',
      ],
      {
        event: '$mp_web_page_view',
        ...DAYS,
        on: 'properties["plan"]',
        type: 'unique',
        unit: 'day',
      },
      "date,segment,value\n2026-03-01,'=pro,1200\n2026-03-01,\x1b[2J,0\n2026-03-02,'=pro,0\n2026-03-02,\x1b[2J,3\n",
    ],
    [['funnels'], {}, 'id,name\n7509,Signup\n'],
    [
      ['funnels', '7509', ...MARCH, '--window', '36h'],
      { funnel_id: '7509', ...DAYS, length: '36', length_unit: 'hour' },
      'date,step,event,count,of_previous,of_first,average_time\n2026-03-01,1,a,2000,1,1,\n2026-03-01,2,b,500,0.25,0.25,90\n',
    ],
    [
      ['retention', ...MARCH, '--born-event', 'order:paid', '--intervals', '2'],
      { ...DAYS, retention_type: 'birth', born_event: 'order:paid', interval_count: '2' },
      'date,users,after_0,after_1\n2026-03-01,9,8,2\n2026-03-02,5,4,\n',
    ],
  ])('asks for %j', async (args, parameters, csv) => {
    const { mixpanel, query } = await withReports();
    expect(await query(...args, '--format', 'csv')).toMatchObject({ stdout: csv, stderr: '' });
    expect(Object.fromEntries(mixpanel.requests[0]!.url.searchParams)).toEqual({
      project_id: '1',
      ...parameters,
    });
  });

  it('posts a script, and warns of the names in it', async () => {
    const { mixpanel, query } = await withReports();
    const { stdout, stderr } = await query('jql', 'a.js', '--params', '{"a":1}', '--format', 'csv');
    expect(stdout).toBe('key.0,key.1,value\npro,NO,3\nfree,,"{""a"":1}"\n');
    expect(Object.fromEntries(new URLSearchParams(mixpanel.requests[0]!.body))).toEqual({
      script: SCRIPT,
      params: '{"a":1}',
    });
    expect(stderr).toBe(
      'Warning: The Lexicon has no event "order:payed". Did you mean "order:paid"?\n' +
        'Warning: The Lexicon has no property "plna". Did you mean "plan"?\n',
    );
  });

  it('prints a table for people, and the answer itself as JSON', async () => {
    const { query } = await withReports();
    expect((await query('funnels', '7509', ...MARCH)).stdout).toMatchInlineSnapshot(`
      "date        step  event  count  of_previous  of_first  average_time
      2026-03-01     1  a      2,000         100%      100%
      2026-03-01     2  b        500          25%       25%          1.5m
      "
    `);
    expect((await query('segmentation', 'order:paid', ...MARCH)).stdout).not.toContain('\x1b[2J');
    expect(JSON.parse((await query('insights', '1', '--format', 'json')).stdout)).toEqual(
      REPORTS.insights,
    );
  });

  it("keeps a subtotal's date in the column of dates", async () => {
    const day = { '2026-03-01': 5 };
    const series = { a: { $overall: day, NO: { pro: day } } };
    const { query } = await withReports({
      insights: { headers: ['$event', 'country', 'plan'], series },
    });
    expect((await query('insights', '1', '--format', 'csv')).stdout).toBe(
      'event,country,plan,date,value\na,$overall,,2026-03-01,5\na,NO,pro,2026-03-01,5\n',
    );
  });

  it('shows a small number as more than 0, and a key as it is', async () => {
    const { query } = await withReports({ jql: [{ key: [2026, 10115], value: 0.00041234 }] });
    expect((await query('jql', 'a.js')).stdout).toMatch(/^ *2026 +10115 +0\.000412$/m);
  });

  it.each([
    ['Price (USD)', 'properties["Price (USD)"]'],
    ['[Promo] Code', 'properties["[Promo] Code"]'],
    ['number(properties["total"])', 'number(properties["total"])'],
    ["user['plan']", "user['plan']"],
  ])('splits by %s', async (on, expression) => {
    const { mixpanel, query } = await withReports();
    await query('segmentation', 'order:paid', ...MARCH, '--on', on);
    expect(mixpanel.requests[0]!.url.searchParams.get('on')).toBe(expression);
  });

  it('does not quote the data of an answer that is cut short', async () => {
    const { mixpanel, query } = await withReports();
    mixpanel.next.push((response) => response.end('[{"key":["ann@example.com"],"val'));
    expect((await query('jql', 'a.js')).error).toBe(
      'Mixpanel gave an unexpected answer: it is cut short or misshapen.',
    );
  });

  it('has a column for the segments of a funnel or of retention', async () => {
    const { query } = await withReports({
      funnels: { data: { '2026-03-01': { pro: STEPS } } },
      retention: { '2026-03-01': { pro: { first: 2, counts: [1] } } },
    });
    const split = [...MARCH, '--on', 'plan', '--format', 'csv'];
    expect((await query('funnels', '1', ...split)).stdout).toContain('\n2026-03-01,pro,2,b,500,');
    expect((await query('retention', ...split)).stdout).toBe(
      'date,segment,users,after_0\n2026-03-01,pro,2,1\n',
    );
  });

  it.each([
    ['properties["totl"] > 1', 'no property "totl" in "order:paid". Did you mean "total"?'],
    ['properties["text"] == "a"', 'no property "text" in "order:paid".'],
    ['user["plam"] == "a"', 'no property "plam" in "profile". Did you mean "plan"?'],
    [
      'properties["$browser"] == "user.x" and properties["time_"] == properties["utm_source"]',
      undefined,
    ],
  ])('checks the filter %s', async (where, warning) => {
    const { query } = await withReports();
    const { stderr } = await query('segmentation', 'order:paid', ...MARCH, '--where', where);
    expect(stderr).toBe(warning ? `Warning: The Lexicon has ${warning}\n` : '');
  });

  it.each([
    [{ insights: { series: {} } }, ['insights', '1']],
    [
      { segmentation: { data: { series: ['2026-03-01'], values: {} } } },
      ['segmentation', 'order:paid', ...MARCH],
    ],
    [{ funnels: { data: {} } }, ['funnels', '1', ...MARCH]],
    [{ retention: {} }, ['retention', ...MARCH]],
  ])('says that %j is empty', async (reports, args) => {
    const { query } = await withReports(reports);
    expect(await query(...args)).toMatchObject({
      stdout: '',
      stderr: 'Mixpanel found nothing.\n',
      error: undefined,
    });
  });

  it('tries again after a 429, and refuses an answer of another shape', async () => {
    const { mixpanel, query } = await withReports();
    mixpanel.next.push(
      fail(429, 'Slow down', { 'retry-after': '0' }),
      json({ error: 'Bad filter' }),
    );
    expect((await query('retention', ...MARCH)).error).toBe(
      'Mixpanel gave an unexpected answer: Bad filter',
    );
  });

  it.each([
    [['insights', 'Revenue'], "The report's id must be a whole number"],
    [['funnels', '1'], 'Give --from'],
    [['funnels', '1', ...MARCH, '--window', '91d'], '90d at most'],
    [['segmentation', 'a', ...MARCH, '--limit', '10001'], 'from 1 to 10000'],
    [['retention', ...MARCH, '--born-where', 'true'], 'needs --born-event'],
    [['jql', 'b.js'], 'needs a function main()'],
    [['jql', 'a.js', '--params', '{'], 'must be a JSON object'],
  ])('spends no query on %j', async (args, message) => {
    const { mixpanel, query } = await withReports();
    expect((await query(...args)).error).toContain(message);
    expect(mixpanel.requests).toEqual([]);
  });
});
