import { describe, expect, it } from 'vitest';
import { component } from '../code/support';
import { changes, plan, track } from './support';

const KIT = `import { createTracker } from '@trackcue/core'; import { Track, TrackScope } from '@trackcue/react';\n`;
const having = (properties: object, more = {}) => ({ properties, ...more });

describe('an event', () => {
  it('is new, gone, or sent from more or fewer places', async () => {
    const before = track('gone', '{ id: 1 }') + track('less').repeat(2) + track('more');
    const after = track('less') + track('more').repeat(2) + track('fresh');
    expect(await changes(before, after)).toEqual([
      '! "gone" is no longer sent.',
      '"fresh" is new.',
      '"less" is sent from 1 place, down from 2.',
      '"more" is sent from 2 places, up from 1.',
    ]);
  });

  it('is not changed by moving, reformatting or wrapping its code', async () => {
    const before = { 'src/a/old.ts': track('a', '{ x: 1, via: "nav" }') + track('b').repeat(2) };
    const after = {
      'src/a': null,
      'src/names.ts': `export const A = 'a'; export function trackB() { ${track('b')} }`,
      'src/b/new.ts': `import { A, trackB } from '../names';
        const log = (name, data) => mixpanel.track(name, data);
        trackB(); log(A, {\n via: 'nav',\n x: 2,\n }); trackB();`,
    };
    expect(await changes(before, after)).toEqual([]);
  });

  const once = `log(); ${track('a')}`;
  it.each([
    ['a function', `function help() { ${once} }`, 'help()'],
    ['two functions', `function inner() { ${once} } function help() { log(); inner(); }`, 'help()'],
    ['a hook', `const useHelp = () => () => { ${once} };`, 'const help = useHelp(); help()'],
    ['a component', `const Buy = () => <a onClick={() => { ${once} }} />;`, 'return <Buy />'],
  ])(
    'is sent from as many places when its calls are gathered in %s',
    async (_kind, helper, use) => {
      const app = (code: string) => `function One() { ${code} }\nfunction Two() { ${code} }`;
      expect(await changes(app(once), helper + app(use))).toEqual([]);
      expect(await changes(helper + app(use), app(once))).toEqual([]);
    },
  );

  it("is sent from as many places when the calls of a service's method are gathered", async () => {
    const page = (code: string, more = '') => `class Tracking { paid() { ${track('paid')} } }
      class Page { tracking = new Tracking(); pay() { ${code}; ${code}; } ${more} }`;
    const gathered = page('this.report()', 'report() { log(); this.tracking.paid(); }');
    expect(await changes(page('this.tracking.paid()'), gathered)).toEqual([]);
  });

  it('is sent from fewer places when a helper is not called from them all', async () => {
    const after = `function help() { ${once} } help(); help();`;
    expect(await changes(once.repeat(3), after)).toEqual([
      '"a" is sent from 2 places, down from 3.',
    ]);
  });

  it.each([
    ['its spelling', { 'app.tsx': null, 'b.ts': track('Order Paid') }, 'Order Paid'],
    ['its place and data', { 'app.tsx': `pay();\n${track('bought', '{ total: 1 }')}` }, 'bought'],
    ['its data and a word', { 'app.tsx': track('cart_paid', '{ total }') }, 'cart_paid'],
    ['its place and a word', { 'app.tsx': `pay();\n${track('order_done')}` }, 'order_done'],
  ])('is seen to be renamed by %s', async (_clue, after, name) => {
    const [first, ...others] = await changes(
      `pay();\n${track('order_paid', '{ total: 1 }')}`,
      after,
    );
    expect(first).toBe(`! "order_paid" seems to be renamed to "${name}".`);
    expect(others.join()).not.toContain('is new');
  });

  it('is not taken for renamed because another is new in its file', async () => {
    const [first, second] = [track('one'), track('two')];
    const before = first + track('buy:clicked') + second;
    expect(await changes(before, first + second + track('share:clicked'))).toEqual([
      '! "buy:clicked" is no longer sent.',
      '"share:clicked" is new.',
    ]);
  });

  it('is renamed in a constant, beside another', async () => {
    const app = `import { E } from './names';\none();\nmixpanel.track(E.A);\ntwo();\nmixpanel.track(E.B);`;
    const names = (a: string, b: string) => ({
      'names.ts': `export enum E { A = '${a}', B = '${b}' }`,
    });
    expect(await changes({ 'app.ts': app, ...names('p', 'q') }, names('s', 'r'))).toEqual([
      '! "p" seems to be renamed to "s".',
      '! "q" seems to be renamed to "r".',
    ]);
  });

  it('has another trigger', async () => {
    const code = (trigger: string) => `${KIT}<Track event="ad:viewed" ${trigger}><a /></Track>`;
    expect(await changes(code(''), code('trigger="click"'))).toEqual([
      '! "ad:viewed" is now sent on "click", where it was sent on "view".',
    ]);
  });

  it('loses its trigger or its directive', async () => {
    const code = (trigger: string) => `${KIT}<Track event="ad" ${trigger}><a /></Track>`;
    expect(await changes(code('trigger="click"'), code(''))).toEqual([
      '! "ad" is no longer sent: it has no trigger.',
    ]);
    const page = component(
      '<a trackEvent="a:clicked"></a>',
      '',
      `import { TrackEventDirective } from '@trackcue/angular';`,
    );
    const after = { 'page.ts': page['page.ts'].replace('[TrackEventDirective]', '[]') };
    expect(await changes(page, after)).toEqual([
      '! "a:clicked" is no longer sent: its component does not import the directive.',
    ]);
  });

  it("follows the calls of the service's method that sends it", async () => {
    const service = { 'service.ts': `export class Tracking { paid() { ${track('paid')} } }` };
    const page = (calls: number) => ({
      'page.ts': `import { Tracking } from './service';
        export class Page { constructor(private tracking: Tracking) {} pay() { ${'this.tracking.paid();'.repeat(calls)} } }`,
    });
    expect(await changes({ ...service, ...page(2) }, page(1))).toEqual([
      '"paid" is sent from 1 place, down from 2.',
    ]);
    expect(await changes({ ...service, ...page(1) }, page(0))).toEqual([
      '! "paid" is no longer sent: nothing calls "paid".',
    ]);
    expect(await changes({ ...service, ...page(0) }, page(1))).toEqual(['"paid" is now sent.']);
  });

  it('goes with the last use of its component', async () => {
    const banner = {
      'banner.tsx': `${KIT}export const Banner = () => <Track event="ad:viewed"><a /></Track>;`,
    };
    const before = { ...banner, 'app.tsx': `import { Banner } from './banner'; <Banner />;` };
    expect(await changes(before, '')).toEqual([
      '! "ad:viewed" is no longer sent: nothing calls "Banner".',
    ]);
  });

  it('stays when it moves into a method that a framework calls', async () => {
    expect(await changes(track('a'), `export class Page { ngOnInit() { ${track('a')} } }`)).toEqual(
      [],
    );
  });

  it('is in doubt where its name can no longer be read', async () => {
    expect(await changes(track('a'), 'mixpanel.track(location.hash);')).toEqual([
      '! "a" may no longer be sent: code in "app.tsx" cannot be read now.',
    ]);
  });
});

describe('a property in the code', () => {
  const data = (before: string, after: string) => changes(track('a', before), track('a', after));

  it('is new, gone or retyped', async () => {
    expect(await data('{ id: 1, total: 1 }', '{ total: "1", vip: true }')).toEqual([
      '! "id" in "a" is no longer sent.',
      '! "total" in "a" changes type from number to string.',
      '"vip" in "a" is new (boolean).',
    ]);
  });

  it('is compared inside objects and lists', async () => {
    expect(await data('{ items: [{ sku, n: 1 }], user: { id } }', '{ items: [{ sku }] }')).toEqual([
      '! "items[].n" in "a" is no longer sent.',
      '! "user" in "a" is no longer sent.',
    ]);
  });

  it('is dropped by one call of two', async () => {
    const call = track('a', '{ id: 1 }');
    expect(await changes(call + call, call + track('a'))).toEqual([
      '! "id" in "a" is no longer sent by 1 of the 2 calls that sent it.',
    ]);
  });

  it('is gone though other data cannot be read, and in doubt if that is new', async () => {
    expect(await data('{ ...rest, id: 1 }', '{ ...rest }')).toEqual([
      '! "id" in "a" is no longer sent.',
    ]);
    expect(await data('{ id: 1 }', 'build()')).toEqual([
      '"id" in "a" may no longer be sent: the data now comes from code that cannot be read.',
    ]);
  });

  it('is not retyped by a type that becomes known or unknown', async () => {
    expect(await data('{ x: 1, y }', '{ x, y: 1 }')).toEqual([]);
  });

  it('loses a value, which breaks if an enum lists it, and is not shown if sensitive', async () => {
    const properties = { via: { enum: ['hero', 'nav'] }, pin: { sensitive: true } };
    const before = {
      ...plan({ a: having(properties) }),
      'app.tsx': track('a', '{ via: "hero", label: "Buy", pin: "1" }'),
    };
    expect(await changes(before, track('a', '{ via: "nav", label: "Pay", pin: "2" }'))).toEqual([
      '! "via" in "a" is no longer sent as "hero".',
      '"via" in "a" is now sent as "nav".',
      '"label" in "a" is no longer sent as "Buy".',
      '"label" in "a" is now sent as "Pay".',
    ]);
  });

  it('may move to a scope or the tracker, and goes with them', async () => {
    const event = '<Track event="a:clicked"><a /></Track>';
    const own = `${KIT}<Track event="a:clicked" data={{ list, app }}><a /></Track>`;
    const supplied = `${KIT}createTracker({ properties: { app } }); <TrackScope data={{ list }}>${event}</TrackScope>`;
    expect(await changes(own, supplied)).toEqual([]);
    expect(await changes(supplied, KIT + event)).toEqual([
      '! "list" in "a:clicked" is no longer sent.',
      '! "app" in "a:clicked" is no longer sent.',
    ]);
    const wide = {
      'row.tsx': KIT + event,
      'app.tsx': `${KIT}<TrackScope data={{ list }}><Rows /></TrackScope>`,
    };
    expect(await changes(wide, '<Rows />')).toEqual([
      '! "list" in "a:clicked" may no longer be sent: no scope gives it now.',
    ]);
  });
});

describe('the Lexicon', () => {
  const planned = (before: object, after: object) =>
    changes({ 'app.ts': '', ...before }, { ...after });

  it('changes a property', async () => {
    const before = having(
      { id: {}, total: { type: 'number' }, via: { enum: ['a', 'b'] } },
      { required: ['total'] },
    );
    const after = having({ total: { type: 'string' }, via: { enum: ['a', 'c'] }, vip: {} });
    expect(await planned(plan({ e: before }), plan({ e: after }))).toEqual([
      '! "id" in "e" is no longer in the Lexicon.',
      '! "total" in "e" changes type from number to string.',
      '! "via" in "e" can no longer be "b".',
      '"total" in "e" is no longer required.',
      '"via" in "e" can now be "c".',
      '"vip" in "e" is new in the Lexicon.',
    ]);
  });

  it('gains, loses, renames and deprecates events that other code sends', async () => {
    const paid = { description: 'Money came.' };
    const before = plan({ gone: {}, old: { deprecated: true }, paid, tired: {} });
    expect(
      await planned(before, plan({ bought: paid, fresh: {}, tired: { deprecated: true } })),
    ).toEqual([
      '! "gone" is no longer in the Lexicon. This code did not send it.',
      '! "paid" seems to be renamed to "bought".',
      '"fresh" is new in the Lexicon. This code does not send it.',
      '"old" is no longer in the Lexicon. This code did not send it.',
      '"tired" is deprecated.',
    ]);
  });

  it('is followed through shared and recursive schemas', async () => {
    const node = { $ref: '#/definitions/node' };
    const version = (type: string) =>
      plan(
        { e: having({ node }) },
        {
          definitions: { node: having({ id: { type }, next: node }) },
          common: having({ app: { type } }),
          profile: having({ tier: { type } }),
        },
      );
    expect(
      (await planned(version('string'), version('number'))).map((it) => it.split(' changes')[0]),
    ).toEqual(['! "app" in "e"', '! "node.id" in "e"', '! "tier" in "(user profile)"']);
  });

  it('changes no data by catching up with the code, or by its wording', async () => {
    const before = { ...plan({ a: {} }), 'app.ts': track('a', '{ id: 1 }') + track('b') };
    const a = having({ id: { type: 'number' } }, { description: 'New words.' });
    expect(await changes(before, plan({ a, b: {} }))).toEqual([]);
  });

  it('and the code tell of one change once', async () => {
    const before = {
      ...plan({ a: having({ id: {} }), b: {} }),
      'app.ts': track('a', '{ id }') + track('b'),
    };
    expect(await changes(before, { ...plan({ a: {} }), 'app.ts': track('a') })).toEqual([
      '! "id" in "a" is no longer sent.',
      '! "b" is no longer sent.',
    ]);
  });
});

describe('the config', () => {
  const config = (callee: string) => ({
    'trackcue.config.json': { calls: [{ callee, name: '0' }] },
  });

  it('changes no data by reading more', async () => {
    expect(await changes(`emit('a');`, config('emit'))).toEqual([]);
  });

  it('may follow a wrapper and a folder that are renamed', async () => {
    const version = (callee: string, folder: string, names: string[]) => ({
      'trackcue.config.json': { include: [folder], calls: [{ callee, name: '0' }] },
      [`${folder}/app.ts`]: names.map((it) => `${callee}('${it}');`).join(''),
    });
    const after = { src: null, ...version('tell', 'app', ['a']) };
    expect(await changes(version('emit', 'src', ['a', 'b']), after)).toEqual([
      '! "b" is no longer sent.',
    ]);
  });
});

describe('data that is built far from its site', () => {
  const app = {
    'others.ts': Array.from({ length: 101 }, (_, at) => track(`other_${at}`)).join(''),
    'limits.ts': 'export const LIMIT = 1;',
    'plan.ts': `import { LIMIT } from './limits'; export class Plan { limit() { return LIMIT; } }`,
    'hook.ts': `import { Plan } from './plan'; export const useLimit = () => new Plan().limit();`,
    'data.ts': `import { useLimit } from './hook'; export default () => ({ limit: useLimit() });`,
    'site.ts': `import build from './data';
      export function paid(more) { ${track('paid', '{ ...build(), ...more }')} }`,
    'pay.ts': `import { paid } from './site'; export function pay(order) { paid(order); }`,
    'caller.ts': `import { pay } from './pay'; pay({ total: 1 });`,
  };

  it.each([
    ['limits.ts', 'limit'],
    ['caller.ts', 'total'],
  ] as const)('is compared in a large app too, when %s changes', async (file, property) => {
    expect(await changes(app, { [file]: app[file].replace('1', '"1"') })).toEqual([
      `! "${property}" in "paid" changes type from number to string.`,
    ]);
  });
});
