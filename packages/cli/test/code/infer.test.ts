import { describe, expect, it } from 'vitest';
import { inferLexicon } from '../../src/lexicon/infer';
import { surveyProject } from '../../src/project/survey';
import { check, makeProject } from './support';

/** Whatever is inferred, the code must then pass without a word. */
async function infer(code: string) {
  const lexicon = inferLexicon(await surveyProject(makeProject(code)));
  expect(await check(code, lexicon)).toEqual([]);
  return lexicon;
}

describe('an inferred Lexicon', () => {
  it('has the types of literals, and requires what every site is sure to give', async () => {
    const { events } = await infer(`
      mixpanel.track('a', { plan: 'pro', id: 1, tags: ['x'], on: !off, who: user.id, none: null });
      mixpanel.track('a', { plan: \`\${plan}\`, id: 'one', who: 'me' });
      mixpanel.track('b');`);
    expect(events).toEqual({
      a: {
        properties: {
          plan: { type: 'string' },
          id: { type: ['number', 'string'] },
          tags: { type: 'array', items: { type: 'string' } },
          on: { type: 'boolean' },
          who: {},
          none: {},
        },
        required: ['plan', 'id', 'who'],
      },
      b: {},
    });
  });

  it("has the properties of a parameter's type", async () => {
    const { events } = await infer(`
      interface Base { id: string; parent?: Base } enum Kind { A = 'a' }
      interface Cart extends Base { total?: number; kind: Kind; note: string | null }
      export function opened(cart: Cart) { mixpanel.track('a', cart) }`);
    expect(events.a).toEqual({
      properties: {
        id: { type: 'string' },
        parent: { type: 'object' },
        total: { type: 'number' },
        kind: { type: 'string' },
        note: { type: ['null', 'string'] },
      },
      required: ['id', 'kind', 'note'],
    });
  });

  it('has what a wrapper adds to every event as common', async () => {
    const lexicon = await infer(`
      const log = (name, data) => mixpanel.track(name, { ...data, app: 'web' });
      log('a', { n: 1 }); log('b'); log('c');`);
    expect(lexicon).toEqual({
      version: 1,
      common: { properties: { app: { type: 'string' } } },
      events: { a: { properties: { n: { type: 'number' } }, required: ['n'] }, b: {}, c: {} },
    });
  });
});
