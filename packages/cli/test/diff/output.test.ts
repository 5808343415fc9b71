import MarkdownIt from 'markdown-it';
import { describe, expect, it } from 'vitest';
import { makeRepository, plan, runDiff, track } from './support';

function changed(before: string, after: string, events = {}) {
  const { root, write } = makeRepository({ ...plan(events), 'app.ts': before });
  write({ 'app.ts': after });
  return (options = {}) => runDiff(root, undefined, options);
}

describe('diff', () => {
  it('names the owner, and fails only when asked to', async () => {
    const run = changed(track('paid', '{ id }'), track('paid'), { paid: { owner: 'Payments' } });
    const message = '"id" in "paid" is no longer sent.';
    const { status, stdout } = await run();
    expect(stdout.replace(/ at \w+/, '')).toBe(
      `May break a report\n  ${message} Owner: "Payments"\n\n1 tracking change since "main", 1 breaking.\n`,
    );
    expect(status).toBe(0);
    const failed = await run({ format: 'json', failOn: 'breaking' });
    expect(JSON.parse(failed.stdout)).toEqual({
      changes: [
        {
          kind: 'property-removed',
          event: 'paid',
          property: 'id',
          breaking: true,
          owner: 'Payments',
          message,
        },
      ],
    });
    expect(failed.status).toBe(1);
    expect((await changed('', track('a'))({ failOn: 'breaking' })).status).toBe(0);
  });

  it("says a wrapper's change once", async () => {
    const code = (data: string) =>
      `const log = (name) => mixpanel.track(name, ${data}); ${[...'abcdefg'].map((it) => `log('${it}');`).join('')}`;
    expect((await changed(code('{ device }'), code('{}'))()).stdout).toContain(
      '  "device" in 7 events is no longer sent. They are "a", "b", "c", "d", "e" and 2 more.\n\n',
    );
  });

  it("keeps users' text as text in Markdown", async () => {
    const names = ['<img src=x>', '[a](b) *c* | @all #1', '`` `tick`', 'q"\\', ' pad '];
    const calls = names.map((it) => `mixpanel.track(${JSON.stringify(it)});`).join('');
    const { stdout } = await changed(calls + track('x\\n# y'), '')({ format: 'markdown' });
    const inline = new MarkdownIt({ html: true })
      .parse(stdout, {})
      .flatMap((it) => it.children ?? []);
    const spans = inline.filter((it) => it.type === 'code_inline').map((it) => it.content);
    expect(spans).toEqual(expect.arrayContaining([...names, 'x\\u000a# y']));
    expect(inline.map((it) => it.type).join()).not.toMatch(/html|link|em_/);
  });

  it("cuts its Markdown to the size of a pull request's comment", async () => {
    const calls = Array.from({ length: 300 }, (_, at) => track(`${'x'.repeat(250)}${at}`));
    const { stdout } = await changed(calls.join(''), '')({ format: 'markdown' });
    expect(stdout.length).toBeLessThan(65_536);
    expect(stdout).toMatch(/300 breaking.*- and \d+ more/s);
  });
});
