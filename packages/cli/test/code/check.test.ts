import { describe, expect, it } from 'vitest';
import { check, component, type Files } from './support';

const LEXICON = {
  common: { properties: { version: { type: 'string' } }, required: ['version'] },
  scoped: { properties: { list: { type: 'string' } } },
  events: {
    'buy:clicked': {
      properties: {
        plan: { type: 'string', enum: ['free', 'pro'] },
        seats: { type: 'integer', minimum: 1 },
        items: {
          type: 'array',
          items: { properties: { id: { type: 'string' } }, required: ['id'] },
        },
      },
      required: ['plan', 'list'],
    },
    open: {},
    old: { deprecated: 'Use open.' },
    strict: { properties: {}, additionalProperties: false },
  },
};
const KIT = `import { createTracker } from '@trackcue/core';
  import { Track, TrackScope, trackConfig, useTrack } from '@trackcue/react'; const track = useTrack();\n`;

async function rulesFor(files: Files) {
  const findings = await check(typeof files === 'string' ? KIT + files : files, LEXICON);
  return findings.map((it) => `${it.severity} ${it.rule}`).join(', ');
}

describe('check reports', () => {
  it.each([
    ['error unknown-event', `track('buy:clickd')`],
    ['error missing-property', `track('buy:clicked')`],
    ['error missing-property', `const data = { seats: 2 }; track('buy:clicked', { ...data })`],
    ['error missing-property', `track('buy:clicked', { plan: 'pro', items: [{}] })`],
    [
      'error missing-property',
      `const log = (n, d) => track(n, { ...d, version }); log('buy:clicked', {})`,
    ],
    [
      'error missing-property',
      `<><TrackScope data={{ plan }}><b /></TrackScope><Track event="buy:clicked" /></>`,
    ],
    [
      'warning wrong-type',
      `<TrackScope data={{ list: 1 }}><Track event="buy:clicked" data={{ plan }} /></TrackScope>`,
    ],
    [
      'warning undeclared-property',
      `<TrackScope data={{ lsit, plan }}><Track event="buy:clicked" /></TrackScope>`,
    ],
    ['warning undeclared-property', `createTracker({ properties: { build } }).track('open')`],
    ['error wrong-value', `track('buy:clicked', { ...rest, plan: on ? 'pro' : 'gold' })`],
    ['error wrong-value', `track('buy:clicked', { plan, seats: -1 })`],
    ['error wrong-type', `<Track event="buy:clicked" data={{ plan, seats: '2' }} />`],
    ['error wrong-type', 'track("buy:clicked", { plan, seats: `${n}` })'],
    ['error wrong-type', `track('buy:clicked', { plan: items.length })`],
    [
      'error wrong-type',
      `const buy = (seats) => track('buy:clicked', { plan, seats }); buy(a > b)`,
    ],
    [
      'error missing-property',
      `const buy = (data) => track('buy:clicked', data); buy({ plan }); buy({})`,
    ],
    ['error no-trigger', `<Track event="open"><b /></Track>`],
    ['error no-trigger', `trackConfig('open', {}, true)`],
    ['warning undeclared-property', `track('buy:clicked', { plan, seat })`],
    ['error undeclared-property', `track('strict', { constructor: 1 })`],
    ['warning deprecated-event', `track('old')`],
    ['warning unresolved-name', `track(location.hash)`],
  ])('%s for %s', async (rules, code) => expect(await rulesFor(code)).toBe(rules));

  it('the same in a template', async () => {
    const template = `<b trackEvent="buy:clicked" [trackData]="data"></b>\n<b trackEvent="open"></b>`;
    expect(await rulesFor(component(template, `data = { plan: 'gold' }`))).toBe(
      'error wrong-value, error no-trigger',
    );
  });

  it('what was meant, at the property', async () => {
    const code = `mixpanel.track('opne');\nmixpanel.track('buy:clicked', {\n  plan: 'Pro' })`;
    expect(await check(code, LEXICON)).toMatchObject([
      { line: 1, event: 'opne', message: expect.stringContaining('Did you mean "open"?') },
      { line: 3, column: 3, message: expect.stringContaining('Did you mean "pro"?') },
    ]);
  });

  it("a caller's mistake at that call, and the function's own once", async () => {
    const code = `const buy = (data) => mixpanel.track('buy:clicked', { ...data, seats: 0 });
      buy({ plan: 'pro' });
      buy({ plan: 'gold' });`;
    expect((await check(code, LEXICON)).map((it) => [it.line, it.property])).toEqual([
      [1, 'seats'],
      [3, 'plan'],
    ]);
  });

  it.each([
    ['plan: string', 'error'],
    ['plan', 'error'],
    ['plan?: string', 'warning'],
  ])('a caller that leaves out the parameter `%s`: %s', async (parameter, severity) => {
    const code = `const buy = (${parameter}) => mixpanel.track('buy:clicked', { plan });
      buy('pro');
      buy();`;
    expect(await check(code, LEXICON)).toMatchObject([{ line: 3, property: 'plan', severity }]);
  });

  it.each([
    [`'two'`, 'error'],
    [`isTeam ? 'two' : null`, 'error'],
    ['isTeam ? 2 : null', 'warning'],
  ])('a caller that gives %s for a number: %s', async (seats, severity) => {
    const code = `const buy = (data) => mixpanel.track('buy:clicked', data);
      buy({ plan: 'pro', seats: ${seats} });`;
    const findings = await check(code, LEXICON);
    expect(new Set(findings.map((it) => `${it.rule} ${it.severity}`))).toEqual(
      new Set([`wrong-type ${severity}`]),
    );
  });

  it('what it doubts as a warning, though the config makes the rule an error', async () => {
    const code = `import { Track, TrackScope } from '@trackcue/react';
      <TrackScope data={{ room: 1 }}><Track event="buy:clicked" data={{ plan: 'pro' }} /></TrackScope>;
      const buy = (plan?: string) => mixpanel.track('buy:clicked', { plan });
      buy();
      mixpanel.track('buy:clicked', { plan: 'pro', floor: 2 });`;
    const rules = { 'undeclared-property': 'error', 'missing-property': 'error' } as const;
    expect((await check(code, LEXICON, { rules })).map((it) => [it.property, it.severity])).toEqual(
      [
        ['room', 'warning'],
        ['plan', 'warning'],
        ['floor', 'error'],
      ],
    );
  });

  it("a wrapper's undeclared property once, where it is written", async () => {
    const code = `const log = (name) => mixpanel.track(name, { device });\nlog('open');\nlog('old')`;
    const findings = await check(code, LEXICON);
    expect(findings.filter((it) => it.rule === 'undeclared-property')).toMatchObject([{ line: 1 }]);
  });

  it('an event that nothing sends, at its line in the Lexicon', async () => {
    const events = { a: {}, b: {}, old: { deprecated: true }, 'page:viewed': {} };
    expect(
      await check(`mixpanel.track('a')`, { events }, { rules: { 'unused-event': 'error' } }),
    ).toMatchObject([
      { file: 'lexicon.json', line: 5, severity: 'error', message: 'Nothing sends "b".' },
    ]);
  });

  it('the names that GA4 would reject, cut or confuse', async () => {
    const events = {
      'a:clicked': { properties: { ga_id: {} } },
      'a-clicked': {},
      'a clicked': { 'x-ga4-name': 'other' },
      session_start: {},
      ['long'.repeat(11)]: {},
    };
    const code = `gtag('event', 'a:clicked')`;
    const rules = { 'similar-names': 'off' } as const;
    expect(await check(code, { events }, { rules })).toEqual([]);
    const findings = await check(code, { events }, { rules, vendors: ['ga4'] });
    expect(findings.map((it) => it.message)).toEqual([
      expect.stringContaining('"a:clicked" is not legal in GA4'),
      expect.stringContaining('"ga_id" is reserved'),
      expect.stringContaining('both "a_clicked"'),
      expect.stringContaining('"session_start" is reserved'),
      expect.stringContaining('too long for GA4'),
    ]);
  });
});

describe('check raises no false alarm', () => {
  it.each([
    `track('buy:clicked', { plan, seats: count(), items: [item, ...more] })`,
    `track('buy:clicked', { ...props })`,
    `track('buy:clicked', { plan: 'gold', ...props })`,
    `track('buy:clicked', { ...(on && { plan: 'pro' }) })`,
    `export const f = (data) => track('buy:clicked', data)`,
    `const data = {}; if (on) data.plan = 'pro'; track('buy:clicked', data)`,
    `const data = { plan: '' }; fill(data); track('buy:clicked', data)`,
    `const data = {}; Object.assign(data, more); track('buy:clicked', data)`,
    `let plan = null; export const set = (it) => { plan = it }; export const f = () => track('buy:clicked', { plan })`,
    `const log = (n, d) => track(n, { ...d, plan: current() }); log('buy:clicked')`,
    `const log = (n, d) => { d = { ...d, ...user }; track(n, d) }; log('buy:clicked', {})`,
    `const log = (n, d) => { gtag('event', n); track(n, d) }; log('buy:clicked', { plan })`,
    `track(on ? 'buy:clicked' : 'strict', on ? { plan: 'pro' } : {})`,
    `<TrackScope data={{ plan }}><Track event="buy:clicked"><b /></Track></TrackScope>`,
    `const Buy = () => <Track event="buy:clicked" />; <TrackScope data={{ plan }}><Buy /></TrackScope>`,
    `const t = createTracker({ properties: { plan } }); t.track('buy:clicked')`,
    `<TrackScope data={{ plan }}><Card /></TrackScope>; track('open'); track('buy:clicked')`,
    `createTracker({}).startTimer('buy:clicked')`,
    `<><Track event="open" trigger="submit" /><Track event="open" {...options} /></>`,
    `const c = { ...trackConfig('open'), trigger: 'focus' }; trackConfig('open', {}, options)`,
  ])('for %s', async (code) => expect(await rulesFor(code)).toBe(''));

  it.each([
    [`<p [trackScope]="{ plan }"><b trackEvent="buy:clicked"></b></p>`, ''],
    [`<b [trackEvent]="config" [trackData]="{ plan }"></b>`, `config = trackConfig('buy:clicked')`],
    [`<b trackEvent="buy:clicked" [trackData]="{ plan }"></b>`, `plan = ''`],
    [
      `<b trackEvent="buy:clicked" [trackData]="data" [(ngModel)]="data.plan"></b>`,
      `data = { plan: '' }`,
    ],
  ])('for %s', async (template, members) => {
    const imports = `import { trackConfig } from '@trackcue/angular';`;
    expect(await rulesFor(component(template, members, imports))).toBe('');
  });
});

describe('a trackcue-ignore comment', () => {
  it('silences its line, or the next, for all rules or the named ones', async () => {
    const code = [
      `mixpanel.track('a'); // trackcue-ignore`,
      `mixpanel.track('line 2');`,
      `// trackcue-ignore unknown-event, unresolved-name: a reason`,
      `mixpanel.track(name);`,
      `/* trackcue-ignore no-trigger */`,
      `mixpanel.track('line 6');`,
    ].join('\n');
    expect((await check(code, LEXICON)).map((it) => it.line)).toEqual([2, 6]);
  });

  it('serves a whole tag from above it', async () => {
    expect(await rulesFor(component(`<!-- trackcue-ignore -->\n<b\n  trackEvent="a"></b>`))).toBe(
      '',
    );
  });
});
