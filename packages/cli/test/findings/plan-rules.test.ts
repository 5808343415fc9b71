import type { Lexicon } from '@trackcue/core';
import { describe, expect, it } from 'vitest';
import { planFindings } from '../../src/findings/plan/plan-findings';
import { inferNaming } from '../../src/lexicon/conventions';
import { checkConfig } from '../../src/project/check-config';
import type { Config } from '../../src/project/config';
import { check } from '../code/support';
import { makeFolder, trackcue } from '../support/cli';

type Plan = Omit<Lexicon, 'version'>;

function messages(rule: string, plan: Plan, config: Config = {}) {
  return planFindings({ version: 1, ...plan }, config, () => ({ file: '', line: 1, column: 1 }))
    .filter((it) => it.rule === rule)
    .map((it) => it.message);
}

const named = (...names: string[]) => ({ events: Object.fromEntries(names.map((it) => [it, {}])) });
const having = (properties: object) => ({ properties }) as Lexicon['events'][string];
const text = { type: 'string' };

describe('similar-names', () => {
  it.each([
    ['Order Paid', 'Order paid'],
    ['Order Paid', 'order_paid'],
    ['orderPaid', 'paid:order'],
    ['signup', 'Sign-Up'],
    ['Заказ оплачен', 'заказ_оплачен'],
  ])('reports %s and %s once', (first, second) => {
    expect(messages('similar-names', named(first, second))).toEqual([
      expect.stringContaining(`"${second}" differs from "${first}"`),
    ]);
  });

  it.each([
    ['List to Grid', 'Grid to List'],
    ['v1.1 seen', 'v11 seen'],
    ['step 1 page 2', 'step 2 page 1'],
    ['$pageview', 'pageview'],
    ['C++ picked', 'C picked'],
    ['登录', '注册'],
  ])('takes %s and %s for two names', (...names) => {
    expect(messages('similar-names', named(...names))).toEqual([]);
  });

  it('accepts a name beside the deprecated one that it replaces', () => {
    const events = { order_paid: { deprecated: true }, 'Order Paid': {} };
    expect(messages('similar-names', { events })).toEqual([]);
  });

  it("reports a property's rarer spelling, once", () => {
    const [rare, usual] = [having({ planId: {} }), having({ plan_id: {} })];
    const events = { a: rare, b: rare, c: usual, d: usual, e: usual };
    expect(messages('similar-names', { events })).toEqual([
      expect.stringContaining('"planId" in "a" differs from "plan_id" in "c"'),
    ]);
  });
});

describe('conflicting-types', () => {
  it('reports the rarer type, through references and enums', () => {
    const definitions = { price: { type: 'number' } };
    const events = {
      a: having({ price: { enum: ['low'] } }),
      b: having({ price: { $ref: '#/definitions/price' } }),
      c: having({ price: { type: 'integer' } }),
    };
    expect(messages('conflicting-types', { events, definitions })).toEqual([
      '"price" in "a" is string, but it is number in "b" and 1 other.',
    ]);
  });

  it.each([
    ['id', { type: ['string', 'null'] }],
    ['id', { type: ['string', 'number'] }],
    ['id', {}],
    ['id', { type: 'number', deprecated: true }],
    ['value', { type: 'number' }],
  ])('accepts %s as a string and as %j', (name, schema) => {
    const events = { a: having({ [name]: text }), b: having({ [name]: schema }) };
    expect(messages('conflicting-types', { events })).toEqual([]);
  });

  it("accepts one event's alternatives", () => {
    const a = { oneOf: [having({ id: text }), having({ id: { type: 'number' } })] };
    expect(messages('conflicting-types', { events: { a } })).toEqual([]);
  });
});

describe('personal-data', () => {
  const found = (properties: object) =>
    messages('personal-data', { events: { a: having(properties) } });

  it.each(
    'email|userEmail|$email|Email Address|phone_number|first_name|lastname|clientIP|ip_address|shipping_address|date_of_birth|password|accessToken'.split(
      '|',
    ),
  )('reports %s', (name) => expect(found({ [name]: {} })).toHaveLength(1));

  it.each(
    'email_domain|hasEmail|hashed_email|emailCount|name|product_name|file_name|zip|tooltip|microphone|wallet_address|token|is_mobile'.split(
      '|',
    ),
  )('passes %s', (name) => expect(found({ [name]: {} })).toEqual([]));

  it.each([
    { sensitive: true },
    { sensitive: false },
    { type: 'boolean' },
    { type: 'integer' },
    { enum: ['daily', 'never'] },
  ])('passes an email that is %j', (email) => expect(found({ email })).toEqual([]));

  it('looks inside objects and lists, and at formats', () => {
    const person = having({ contact: { format: 'email' } });
    expect(found({ guests: { items: person }, host: { ...person, sensitive: true } })).toEqual([
      expect.stringContaining('"guests[].contact" in "a" looks like an e-mail address'),
    ]);
  });

  it('points at the line, once for what events share', async () => {
    const plan = { common: having({ email: text }), ...named('a', 'b') };
    expect(await check('', plan)).toMatchObject([
      { rule: 'personal-data', severity: 'warning', file: 'lexicon.json', line: 5 },
    ]);
  });
});

describe('naming', () => {
  it.each([
    ['snake_case', ['order_paid', 'step_2_seen', 'login']],
    ['camelCase', ['orderPaid', 'userIDSet', 'login']],
    ['Title Case', ['Order Paid', 'Added to Cart', 'PDF Opened']],
    ['Sentence case', ['Order paid', 'Opened a PDF', 'GitHub linked']],
    ['object:action', ['order:paid', 'sign-up:clicked', 'cart:item_added']],
    ['PascalCase', ['OrderPaid', 'PDFOpened', 'Login']],
    ['CONSTANT_CASE', ['ORDER_PAID', 'STEP_2', 'LOGIN']],
  ])('infers %s', (events, names) => {
    expect(inferNaming({ version: 1, ...named(...names) })).toEqual({ events });
  });

  it('lets no single word outvote the others', () => {
    const names = named(...'abcdefgh', 'itemId', 'pageUrl');
    expect(inferNaming({ version: 1, ...names })).toEqual({ events: 'camelCase' });
  });

  it('infers nothing from a mixture', () => {
    expect(inferNaming({ version: 1, ...named('a_b', 'c_d', 'e_f', 'G H', 'iJ') })).toEqual({});
  });

  it('is off until there is a convention, or the rule is turned on', () => {
    const plan = named('a_b', 'c_d', 'e_f', 'Order Paid');
    const expected = ['"Order Paid" is not in snake_case.'];
    expect(messages('naming', plan)).toEqual([]);
    expect(messages('naming', plan, { naming: { events: 'snake_case' } })).toEqual(expected);
    expect(messages('naming', plan, { rules: { naming: 'error' } })).toEqual(expected);
  });

  it("takes a pattern, and spares triggers' suffixes and vendors' names", () => {
    const events = { 'Buy:clicked': having({ planId: {}, $Browser: {} }), 'page:viewed': {} };
    const naming = { events: 'Title Case', properties: '/^[a-z_]+$/' };
    expect(messages('naming', { events }, { naming })).toEqual([
      '"planId" in "Buy:clicked" is not in /^[a-z_]+$/.',
    ]);
  });

  it.each([
    ['snakecase', 'Did you mean "snake_case"?'],
    ['/(/', 'regular expression'],
  ])('refuses the convention %s', (events, hint) => {
    expect(checkConfig({ naming: { events } })[0]?.message).toContain(hint);
  });

  it('is offered by init', async () => {
    const code = ['a_b', 'c_d', 'e_f'].map((it) => `mixpanel.track('${it}');`).join('');
    const { stdout } = await trackcue(makeFolder({ 'a.ts': code }), ['init']);
    expect(stdout).toContain('"naming": {"events":"snake_case"}');
  });
});

describe('undescribed', () => {
  it('is off until configured, and follows references', () => {
    const plan = {
      definitions: { id: { description: 'The id.' } },
      events: { a: { description: ' ', ...having({ id: { $ref: '#/definitions/id' }, b: {} }) } },
    };
    expect(messages('undescribed', plan)).toEqual([]);
    expect(messages('undescribed', plan, { rules: { undescribed: 'warning' } })).toEqual([
      '"a" has no description.',
      '"b" in "a" has no description.',
    ]);
  });
});
