import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { check } from '../../src/commands/check/check';
import { makeFolder } from '../support/cli';
import { inProcess } from '../support/in-process';

const BASELINE = 'trackcue.baseline.json';
const OLD = `mixpanel.track('old'); mixpanel.track('old'); mixpanel.track('paid', { total: '1' });`;

async function appWithBaseline(code = OLD) {
  const root = makeFolder({
    'trackcue.config.json': { rules: { 'unused-event': 'off' } },
    'lexicon.json': {
      version: 1,
      events: { paid: { properties: { total: { type: 'number' } } }, a: {}, b: {} },
    },
    'a.ts': code,
    'b.ts': '',
  });
  const config = join(root, 'trackcue.config.json');
  const run = (options = {}, paths: string[] = []) =>
    inProcess(() => check(paths, { config, format: 'text', ...options }));
  const first = await run({ updateBaseline: true });
  return {
    root,
    run,
    first,
    write: (file: string, text: string) => writeFileSync(join(root, file), text),
    read: () => readFileSync(join(root, BASELINE), 'utf8'),
  };
}

describe('a baseline', () => {
  it('holds counts by rule, event and property', async () => {
    const { first, read } = await appWithBaseline();
    expect(first.status).toBe(0);
    expect(JSON.parse(read())).toEqual({
      version: 1,
      findings: [
        { rule: 'unknown-event', event: 'old', count: 2 },
        { rule: 'wrong-type', event: 'paid', property: 'total', count: 1 },
      ],
    });
  });

  it('lets code move', async () => {
    const { run, write } = await appWithBaseline();
    write('a.ts', '');
    write('b.ts', `\n\n${OLD.replaceAll(';', ';\n')}`);
    const { status, stdout } = await run();
    expect(stdout).toMatch(/0 errors, 0 warnings.*The baseline hides 3 findings\./s);
    expect(status).toBe(0);
  });

  it("lets a wrapper's callers change places", async () => {
    const wrapper = `const log = (name) => mixpanel.track(name, { device });`;
    const { run, write } = await appWithBaseline(`${wrapper} log('a'); log('b');`);
    write('a.ts', `${wrapper} log('b'); log('a');`);
    expect((await run()).stdout).toMatch(/0 warnings.*The baseline hides 1 finding\./s);
  });

  it('fails on a new finding, and on one more of an old kind', async () => {
    const { run, write } = await appWithBaseline();
    write('b.ts', `mixpanel.track('new'); mixpanel.track('old');`);
    const { status, stdout, stderr } = await run({ format: 'json' });
    const { findings, baseline } = JSON.parse(stdout);
    expect(findings.map((it: { event: string }) => it.event)).toEqual(['old', 'old', 'new', 'old']);
    expect(baseline.accepted).toBe(1);
    expect(stderr).toContain('all are shown:\n  2 × unknown-event "old"\n');
    expect(status).toBe(1);
  });

  it('points out what is mended, and changes only when told to', async () => {
    const { run, write, read } = await appWithBaseline();
    const before = read();
    write('a.ts', `mixpanel.track('old');`);
    const { status, stdout } = await run();
    expect(stdout).toContain('  1 × unknown-event "old"\n  1 × wrong-type "paid" › "total"\n');
    expect([status, read()]).toEqual([0, before]);
    expect((await run({ updateBaseline: true })).stdout).toContain('1 finding: 0 added, 2 mended');
  });

  it('is neither mended nor rewritten by a check of some files', async () => {
    const { root, run } = await appWithBaseline();
    const paths = [join(root, 'b.ts')];
    expect((await run({}, paths)).stdout).not.toContain('mended');
    await expect(run({ updateBaseline: true }, paths)).rejects.toThrow('the whole project');
  });

  it('is written again after a merge conflict', async () => {
    const { run, write, read } = await appWithBaseline();
    const before = read();
    write(BASELINE, `{\n<<<<<<< HEAD\n=======\n>>>>>>> main\n}`);
    await expect(run()).rejects.toThrow('--update-baseline');
    await run({ updateBaseline: true });
    expect(read()).toBe(before);
  });

  it.each([
    ['{ "version": 2 }', 'needs a newer trackcue'],
    ['{ "version": 1, "findings": [\n{ "rule": "x" }] }', `${BASELINE}:2: An entry needs`],
    ['[]', '"version" must be 1'],
  ])('is refused, and kept, if it is %s', async (text, message) => {
    const { run, write, read } = await appWithBaseline();
    write(BASELINE, text);
    await expect(run({ updateBaseline: true })).rejects.toThrow(message);
    expect(read()).toBe(text);
  });
});
