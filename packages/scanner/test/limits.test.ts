import { describe, expect, it } from 'vitest';
import { placesRunning } from '../src/flow/senders';
import { namesIn, survey } from './support';

const times = <T>(length: number, make: (at: number) => T) =>
  Array.from({ length }, (_, at) => make(at));

describe('a scan', () => {
  it('ends where each of many wrappers calls all the others, says so, and reads on', async () => {
    const calls = times(80, (at) => `f${at}(n)`).join(';');
    const { sites, unresolved, isCutShort } = await survey({
      'a.ts': `${times(80, (at) => `function f${at + 1}(n) { ${calls} }`).join('\n')}
        function f0(n) { mixpanel.track(n) }`,
      'b.ts': `mixpanel.track('b')`,
    });
    expect(isCutShort()).toBe(true);
    expect(unresolved[0]).toMatchObject({
      place: { file: 'a.ts' },
      reason: expect.stringContaining('only a part of the code was read'),
    });
    expect(sites.map((it) => it.name)).toEqual(['b']);
  }, 20_000);

  it('says that it stopped in a long chain of functions that return a wrapper', async () => {
    const chain = times(2000, (at) => `const f${at + 1} = () => f${at}`);
    const { unresolved } = await survey(`const f0 = (n) => mixpanel.track(n); ${chain.join('\n')}`);
    expect(unresolved[0]!.reason).toContain('only a part of the code was read');
  });

  it('counts the places that run a site without walking each route', async () => {
    const levels = times(3, (at) => `function f${at + 1}() { ${`f${at}();`.repeat(1000)} }`);
    const { sites } = await survey(`function f0() { mixpanel.track('a') } ${levels.join('\n')}`);
    expect(placesRunning(sites[0]!.at, new Set())).toBe(1000 ** 3);
  });

  it('reads a tsconfig once, by however many routes it is extended', async () => {
    const configs = times(40, (at) => [
      `c${at}.json`,
      { extends: times(2, () => `./c${at + 1}.json`) },
    ]);
    const names = await namesIn({
      ...Object.fromEntries(configs),
      'c40.json': { compilerOptions: { paths: { names: ['./lib/all.ts'] } } },
      'tsconfig.json': { extends: './c0.json' },
      'lib/all.ts': `export const PAID = 'paid'`,
      'app.ts': `import { PAID } from 'names'; mixpanel.track(PAID)`,
    });
    expect(names).toBe('paid');
  });
});

it('lists a large table whose keys are computed', async () => {
  const keys = Array.from({ length: 400 }, (_, index) => `k${index}`);
  const code = `enum Key { ${keys.map((it) => `${it} = '${it}'`)} }
    const ROWS = { ${keys.map((it) => `[Key.${it}]: ['shop', '${it}']`)} };
    const note = (key: Key) => _paq.push(['trackEvent', ...ROWS[key]]);
    ${keys.map((it) => `note(Key.${it});`).join('\n')}`;
  expect(await namesIn(code)).toBe(keys.toSorted().join(' '));
});

it.each(['`${a$}${a$}`', 'a$.concat(a$)'])('gives up on a text that %s doubles', async (twice) => {
  const lines = times(40, (at) => `const a${at + 1} = ${twice.replaceAll('a$', `a${at}`)};`);
  const { sites, unresolved } = await survey(
    `const a0 = 'x'; ${lines.join('')} mixpanel.track(a40)`,
  );
  expect([sites.length, unresolved.length]).toEqual([0, 1]);
});
