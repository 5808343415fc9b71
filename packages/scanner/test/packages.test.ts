import { describe, expect, it } from 'vitest';
import { namesIn, scan } from './support';

const SEND = `import { Ev } from '@acme/events'; mixpanel.track(Ev.Paid)`;

function installed(files: Record<string, unknown>, app = SEND) {
  const inPackage = Object.entries({ 'package.json': { main: 'lib/index.js' }, ...files }).map(
    ([name, text]) => [`node_modules/@acme/events/${name}`, text],
  );
  return {
    'package.json': { dependencies: { '@acme/events': '1' } },
    'app.ts': app,
    ...Object.fromEntries(inPackage),
  };
}

describe("a package's constant", () => {
  it.each([
    `export declare enum Ev { Paid = 'paid' }`,
    `declare const enum Ev { Paid = 'paid' } export { Ev }`,
    `export declare const Ev: { readonly Paid: 'paid' }`,
    `export declare namespace Ev { const Paid = 'paid' }`,
  ])('is read from the declaration %s', async (text) => {
    expect(await namesIn(installed({ 'lib/index.d.ts': text }))).toBe('paid');
  });

  it.each([
    `export const Ev = Object.freeze({ Paid: 'paid' })`,
    `module.exports = { Ev: { Paid: 'paid' } }`,
    `export var Ev; (function (Ev) { Ev["Paid"] = "paid"; })(Ev || (Ev = {}));`,
    `exports.Ev = void 0; var Ev; (function (Ev) { Ev["Paid"] = "paid"; })(Ev || (exports.Ev = Ev = {}));`,
    `var Ev; (function (Ev) { Ev["Paid"] = "paid"; })(Ev = exports.Ev || (exports.Ev = {}));`,
    `var t = ((e) => { e["Paid"] = "paid"; return e; })(t || {}); export { t as Ev };`,
  ])('is read from the code %s', async (text) => {
    expect(await namesIn(installed({ 'lib/index.js': text }))).toBe('paid');
  });

  it('is read from the code where its declaration says only that it is a string', async () => {
    const files = installed({
      'lib/index.d.ts': `export * from './names.js'`,
      'lib/names.d.ts': `export declare const Ev: { Paid: string }`,
      'lib/index.js': `__exportStar(require('./names'), exports)`,
      'lib/names.js': `exports.Ev = { Paid: 'paid' }`,
    });
    expect(await namesIn(files)).toBe('paid');
  });

  it('is followed through `exports`, a barrel of the app, and into a longer name', async () => {
    const files = installed(
      {
        'package.json': { exports: { './names': { types: './n.d.mts', import: './n.mjs' } } },
        'n.d.mts': `export declare const PAID = 'paid'`,
      },
      "import { PAID } from './barrel'; mixpanel.track(`cart:${PAID}`)",
    );
    const barrel = `export * from '@acme/events/names'`;
    expect(await namesIn({ ...files, 'barrel.ts': barrel })).toBe('cart:paid');
  });

  it('leaves the functions of the package unread', async () => {
    const files = installed(
      { 'lib/index.js': `export const name = () => 'paid'; mixpanel.track('its own')` },
      `import { name } from '@acme/events'; mixpanel.track(name())`,
    );
    expect(await namesIn(files)).toBe('?');
  });

  it('is unresolved where the package lacks it', async () => {
    const { unresolved } = await scan(installed({ 'lib/index.d.ts': 'export enum Ev {}' }));
    expect(unresolved[0]?.reason).toBe('The name is `Ev.Paid`, which does not exist.');
    const [inCode] = (await scan(installed({ 'lib/index.js': 'exports.Ev = {}' }))).unresolved;
    expect(inCode?.reason).toContain('"@acme/events", where no such constant was found.');
  });

  it('asks once for a package that is not installed, and invents no name', async () => {
    const { events, unresolved } = await scan({
      'package.json': { dependencies: { '@acme/events': '1' } },
      'app.ts': SEND,
      'other.ts': `import { LEFT } from '@acme/events/more'; mixpanel.track(LEFT)`,
    });
    expect(events).toEqual([]);
    expect(unresolved.map((it) => it.reason)).toEqual([
      'The name depends on `Ev.Paid`, which comes from "@acme/events". ' +
        'Install that package, so that it can be read. The same holds at 1 more place.',
    ]);
  });

  it('is read from a workspace package that has only its build', async () => {
    const files = {
      'package.json': { workspaces: ['packages/*'] },
      'packages/events/package.json': { name: '@acme/events', types: 'dist/index.d.ts' },
      'packages/events/dist/index.d.ts': `export declare enum Ev { Paid = 'paid' }`,
      'app.ts': SEND,
    };
    expect(await namesIn(files)).toBe('paid');
  });
});
