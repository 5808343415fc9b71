import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sync } from '../../src/commands/sync/sync';
import { readData } from '../../src/files/read-data';
import { toYaml } from '../../src/files/yaml/print';
import { declarationOf } from '../../src/lexicon/declaration/declaration';
import { writeLexicon } from '../../src/lexicon/file';
import { makeFolder, trackcue } from '../support/cli';
import { inProcess } from '../support/in-process';

const text = { type: 'string' };
const number = { type: 'number' };
const track = (name: string, data = '{}') => `mixpanel.track('${name}', ${data});\n`;

/** `plan` is a Lexicon's sections, or the text of its file. */
async function synced(code: string, plan: object | string, options = {}, files = {}) {
  const name =
    typeof plan === 'string' && !plan.includes('"version"') ? 'lexicon.yaml' : 'lexicon.json';
  const root = makeFolder({
    'trackcue.config.json': {},
    'app.ts': code,
    [name]: typeof plan === 'string' ? plan : { version: 1, ...plan },
    ...files,
  });
  const read = (file = name) => readFileSync(join(root, file), 'utf8');
  const run = () =>
    inProcess(() => sync({ config: join(root, 'trackcue.config.json'), ...options }));
  const before = read();
  const result = await run();
  const { version, ...lexicon } = readData(join(root, name)) as Record<string, object>;
  return { ...result, lexicon, before, read, run };
}

/** The lines of `before` that are not in `after`, in their order. */
function lostLines(before: string, after: string) {
  const lines = after.split('\n');
  let next = 0;
  return before.split('\n').filter((line) => {
    const at = lines.indexOf(line, next);
    if (at >= 0) next = at + 1;
    return at < 0;
  });
}

describe('sync', () => {
  it("adds a new action to a property's list, and leaves out a typo of one", async () => {
    const code = ['opened', 'shared', 'openned'].map((it) => track('card', `{ action: '${it}' }`));
    const card = (values: string[]) => ({
      properties: { action: { ...text, 'x-written-values': values } },
    });
    const { lexicon, stdout } = await synced(code.join(''), { events: { card: card(['opened']) } });
    expect(lexicon).toEqual({ events: { card: card(['opened', 'shared']) } });
    expect(stdout).toContain('0 properties and 1 value');
    expect(stdout).toContain('"openned" looks like a typo of "opened"');
    expect(stdout).not.toContain('loosens nothing');
  });

  it('adds an event as init would, and a property as optional', async () => {
    const code = track('paid', '{ total: 1, coupon: "a" }') + track('shared', '{ via: "mail" }');
    const paid = { owner: 'Pay', properties: { total: number }, required: ['total'] };
    const { lexicon, stdout, status, run } = await synced(code, { events: { paid, unsent: {} } });
    expect(lexicon.events).toEqual({
      paid: { ...paid, properties: { total: number, coupon: text } },
      shared: { properties: { via: text }, required: ['via'] },
      unsent: {},
    });
    expect(stdout).toMatch(
      /^ {2}paid\n {2}\+ coupon: string\n\+ shared\n {2}\+ via: string\nAdded 1 event and 2 properties/,
    );
    expect(status).toBe(0);
    expect((await run()).stdout).toContain('Nothing to add');
  });

  it('writes nothing in a dry run', async () => {
    const { stdout, before, read } = await synced(track('a'), { events: {} }, { dryRun: true });
    expect(stdout).toContain('Would add 1 event');
    expect(read()).toBe(before);
  });

  it("declares a wrapper's property once, and not what is shared already", async () => {
    const code = `const log = (name, data) => mixpanel.track(name, { ...data, build: 7 });
      log('a', { list: 'x', session_id: 's' }); log('b'); log('c');`;
    const scoped = { properties: { list: text } };
    expect((await synced(code, { scoped, events: { b: {} } })).lexicon).toEqual({
      common: { properties: { build: number } },
      scoped,
      events: { a: {}, b: {}, c: {} },
    });
  });

  it('goes into the objects and lists that the Lexicon spells out', async () => {
    const code = track('a', '{ items: [{ sku: "s", price: 1 }], extra: { any: 1 } }');
    const items = { items: { $ref: '#/definitions/item' } };
    const events = { a: { properties: { items, extra: { type: 'object' } } } };
    const definitions = { item: { properties: { sku: text } } };
    expect((await synced(code, { events, definitions })).lexicon).toEqual({
      events,
      definitions: { item: { properties: { sku: text, price: number } } },
    });
  });

  it('keeps a closed event closed', async () => {
    const events = { a: { additionalProperties: false } };
    expect((await synced(track('a', '{ id: 1 }'), { events })).lexicon.events).toEqual({
      a: { additionalProperties: false, properties: { id: number } },
    });
  });

  it.each([
    ['a type', { properties: { id: number } }, '"id" should be number'],
    ['an enum', { properties: { id: { enum: ['y'] } } }, '"id" should be'],
    ['required', { properties: { id: text }, required: ['total'] }, '"total" is required'],
    ['the type of other properties', { additionalProperties: number }, '"id" should be number'],
    ['a closed definition', { $ref: '#/definitions/closed' }, '"id" is not declared'],
  ])('does not loosen %s, and says where the code disagrees', async (_what, a, message) => {
    const plan = { events: { a }, definitions: { closed: { additionalProperties: false } } };
    const { status, stdout, before, read } = await synced(track('a', '{ id: "x" }'), plan);
    expect(stdout).toContain(message);
    expect([status, read()]).toEqual([1, before]);
  });

  it('is not stopped by a disagreement that the baseline accepts', async () => {
    const findings = [{ rule: 'wrong-type', event: 'a', property: 'id', count: 1 }];
    const files = { 'trackcue.baseline.json': { version: 1, findings } };
    const events = { a: { properties: { id: number } } };
    expect((await synced(track('a', '{ id: "x" }'), { events }, {}, files)).status).toBe(0);
  });

  it('leaves out what a comment excuses', async () => {
    const code = `// trackcue-ignore\n${track('debug')}// trackcue-ignore\n${track('a', '{ id: 1 }')}`;
    const { status, before, read } = await synced(code, { events: { a: {} } });
    expect([status, read()]).toEqual([0, before]);
  });

  it('says what it could not read', async () => {
    const { stdout } = await synced(`${track('a')} mixpanel.track(location.hash);`, { events: {} });
    expect(stdout).toContain('Not read: 1 unresolved name.');
  });

  it('takes any name for a name', async () => {
    const { read } = await synced(track('__proto__', '{ constructor: 1 }'), { events: {} });
    expect(Object.entries(JSON.parse(read()).events)).toEqual([
      ['__proto__', { properties: { constructor: number }, required: ['constructor'] }],
    ]);
  });
});

describe('a likely typo', () => {
  const events = {
    'Order Paid': { properties: { total: number, product_id: text }, required: ['total'] },
    step_2: {},
    lesson_shared: {},
    sign_in: {},
    'Old Name': { deprecated: true },
  };

  it.each(['Order Piad', 'Order paid', 'order_paid', 'Paid Order'])(
    'such as %s is left out',
    async (name) => {
      const { lexicon, stdout, status } = await synced(track(name) + track('other'), { events });
      expect(lexicon.events).toEqual({ ...events, other: {} });
      expect(stdout).toContain(`app.ts:1:1 "${name}" looks like a typo of "Order Paid".`);
      expect(status).toBe(1);
    },
  );

  it.each(['step_3', 'lesson_started', 'sign_up', 'Order Placed', 'old_name'])(
    'is not seen in %s',
    async (name) => {
      expect((await synced(track(name), { events })).lexicon.events).toHaveProperty([name]);
    },
  );

  it('is found among properties, and said once', async () => {
    const code = track('Order Paid', '{ totl: 1 }') + track('other', '{ productId: "p", id: 1 }');
    const { lexicon, stdout } = await synced(code, { events });
    expect(lexicon.events).toEqual({
      ...events,
      other: { properties: { id: number }, required: ['id'] },
    });
    expect(stdout).toContain('"totl" looks like a typo of "total"');
    expect(stdout).toContain('"productId" looks like a typo of "product_id"');
    expect(stdout).not.toContain('is required');
  });

  it('is not seen in a property that is sent beside the other', async () => {
    expect((await synced(track('Order Paid', '{ total: 1, totals: [] }'), { events })).status).toBe(
      0,
    );
  });

  it('is the rarer of two new spellings', async () => {
    const code = track('cart_seen').repeat(2) + track('Cart Seen');
    expect((await synced(code, { events: {} })).lexicon.events).toEqual({ cart_seen: {} });
  });

  it('is added by the command that sync prints', async () => {
    const root = makeFolder({
      'app.ts': track('Order Piad'),
      'lexicon.json': { version: 1, events },
    });
    expect((await trackcue(root, ['sync'])).stdout).toContain(
      'trackcue sync --accept "Order Piad"',
    );
    expect((await trackcue(root, ['sync', '--accept', 'Order Piad'])).status).toBe(0);
    expect(readData(join(root, 'lexicon.json'))).toHaveProperty(['events', 'Order Piad']);
  });
});

describe("the Lexicon's file", () => {
  const code = track('a') + track('m', '{ z: 1 }') + track('z') + track('zz', '{ id: 1 }');

  it.each([
    `// The plan\n{\n\t"version": 1,\n\t"events": {\n\t\t"x": { "owner": "X" }, // first\n\t\t"m": {\n\t\t\t"properties": {\n\t\t\t\t"id": {"type":"string"} // last\n\t\t\t}\n\t\t}\n\t}\n}`,
    `# The plan\r\nversion: 1\r\nevents:\r\n    x: {owner: X}   # first\r\n\r\n    # Em\r\n    'm':\r\n        tags:\r\n        - one\r\n        description: >\r\n          Two\r\n          lines.\r\n# End\r\n`,
  ])('only gains lines: %#', async (plan) => {
    const { read, lexicon } = await synced(code, plan);
    expect(lostLines(plan, read())).toEqual([]);
    expect(Object.keys(lexicon.events!).sort()).toEqual(['a', 'm', 'x', 'z', 'zz']);
    expect(lexicon.events).toHaveProperty('m.properties.z', number);
  });

  it('only gains lines, wherever the new names sort', async () => {
    const keys = fc.shuffledSubarray(['id', 'key', 'url'], { minLength: 1 });
    const events = fc.dictionary(fc.constantFrom('a', 'b', 'c'), keys, { minKeys: 1 });
    const having = (names: string[]) => ({
      properties: Object.fromEntries(names.map((it) => [it, {}])),
    });
    await fc.assert(
      fc.asyncProperty(events, events, fc.boolean(), async (planned, sent, isYaml) => {
        const entries = Object.entries(planned).map(([name, it]) => [name, having(it)]);
        const whole = { version: 1, events: Object.fromEntries(entries) };
        const plan = isYaml ? toYaml(whole) : JSON.stringify(whole, null, 2);
        const calls = Object.entries(sent).map(([name, it]) =>
          track(name, `{ ${it.join(': 1, ')}: 1 }`),
        );
        const { read, run } = await synced(calls.join(''), plan);
        expect(lostLines(plan, read())).toEqual([]);
        expect((await run()).stdout).toContain('Nothing to add');
      }),
      { seed: 1, numRuns: 30 },
    );
  });
});

describe.each(['lexicon.json', 'lexicon.yaml'])('%s, as the commands write it,', (name) => {
  it('only ever gains lines, also in an event that had no property', async () => {
    const data = fc.subarray(['id: 1', 'key: "k"', 'url: [1]']).map((it) => `{ ${it.join()} }`);
    const sent = fc.dictionary(fc.constantFrom('a', 'b', 'c'), data, { minKeys: 1 });
    await fc.assert(
      fc.asyncProperty(sent, sent, async (first, later) => {
        const root = makeFolder({ 'trackcue.config.json': {} });
        const [file, config] = [join(root, name), join(root, 'trackcue.config.json')];
        writeLexicon(file, { version: 1, events: { a: {} } });
        for (const events of [first, later]) {
          const before = readFileSync(file, 'utf8');
          const calls = Object.entries(events).map(([event, it]) => track(event, it));
          writeFileSync(join(root, 'app.ts'), calls.join(''));
          await inProcess(() => sync({ config }));
          expect(lostLines(before, readFileSync(file, 'utf8'))).toEqual([]);
        }
      }),
      { seed: 1, numRuns: 8 },
    );
  });
});

describe('generated types', () => {
  const typesOf = (events = {}) => declarationOf({ version: 1, events });

  it("are refreshed wherever they are, unless they are another Lexicon's", async () => {
    const files = {
      'trackcue-events.d.ts': typesOf({ stale: {} }),
      'types/events.d.ts': typesOf(),
      'events.ts': typesOf(),
      'admin/events.d.ts': typesOf({ theirs: {} }),
    };
    const { read } = await synced(track('a'), { events: {} }, {}, files);
    const fresh = typesOf({ a: {} });
    expect(Object.keys(files).map((it) => read(it))).toEqual([
      fresh,
      fresh,
      fresh,
      typesOf({ theirs: {} }),
    ]);
  });

  it('list new properties in the order of the saved Lexicon, as "types --check" expects', async () => {
    const files = { 'trackcue-events.d.ts': typesOf() };
    const { read } = await synced(track('a', '{ z: 1, b: 1 }'), { events: {} }, {}, files);
    expect(read('trackcue-events.d.ts')).toBe(declarationOf(JSON.parse(read())));
  });

  it('are not started', async () => {
    const { read } = await synced(track('a'), { events: {} });
    expect(() => read('trackcue-events.d.ts')).toThrow('ENOENT');
  });
});
