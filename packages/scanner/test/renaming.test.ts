import { describe, expect, it } from 'vitest';
import { namesIn, survey } from './support';

describe('an inferred function that changes its names', () => {
  /** The line at which the names are said to change. The function's body starts on line 2. */
  async function renamedAt(body: string) {
    const code = `function trackEvent(name, data) {\n${body} }
      trackEvent('a', { k: 1 }); trackEvent('b'); trackEvent('c')`;
    const [sink, other] = (await survey(code)).likelySinks();
    expect([sink?.count, other]).toEqual([3, undefined]);
    return sink!.renamedAt?.line;
  }

  it.each([
    [3, 'name = `${settings.prefix}${name}`;\nout({ event: name })'],
    [2, `out({ name: 'web_' + name })`],
    [2, `out({ name: (flag ? settings.prefix : '') + name })`],
    [2, `out({ action: name.toUpperCase() })`],
    [3, 'post(name) }\nfunction post(it) { out({ event: settings.prefix + it })'],
  ])('is pointed out at line %s: %s', async (line, body) => {
    expect(await renamedAt(body)).toBe(line);
  });

  it.each([
    'console.log(`Event: ${name}`); out({ event: name })',
    'out({ event: name }); old({ event: `legacy_${name}` })',
    'out({ e: name, name: `${data.first} ${data.last}` })',
    'out(name, { key: `seen_${name}` })',
    'console.log(`Event: ${name}`); out(name)',
    'fetch(`${base}/events/${name}`)',
  ])('is not seen in %s', async (body) => {
    expect(await renamedAt(body)).toBeUndefined();
  });
});

describe('a name that is mended only where it fails a test', () => {
  it.each([
    ['a none', `if (!/^[a-z]/.test(name)) name = 'x_' + name;`],
    ['a none', `if (name.startsWith('$')) name = 'x_' + name;`],
    ['a none x_none', `if (name.startsWith('n')) name = 'x_' + name;`],
  ])('is %s: %s', async (names, mend) => {
    const code = `function log(name) { if (!name) name = 'none'; ${mend} mixpanel.track(name) } log('a')`;
    expect(await namesIn(code)).toBe(names);
  });

  it('is not held to a test that came before it was set', async () => {
    const code = `let name = flag ? 'a' : 'b';
      function f() { if (name === 'a') { if (other) name = 'c'; mixpanel.track(name) } }`;
    expect(await namesIn(code)).toBe('a c');
  });
});
