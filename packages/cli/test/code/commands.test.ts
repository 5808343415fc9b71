import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { makeFolder, trackcue } from '../support/cli';

const APP = {
  'src/app.ts': `mixpanel.track('opened');\nmixpanel.track('opend');\nmixpanel.track(name);\n`,
  'lexicon.json': { version: 1, events: { opened: {} } },
};
const read = (folder: string, file: string) => readFileSync(join(folder, file), 'utf8');

describe('trackcue scan', () => {
  it('lists events and unresolved names, as text or JSON', async () => {
    const folder = makeFolder(APP);
    const [text, json] = await Promise.all([
      trackcue(folder, ['scan']),
      trackcue(folder, ['scan', 'src', '--format', 'json']),
    ]);
    expect(text.stdout).toContain('opened\n  src/app.ts:1:1\n');
    expect(text.stdout).toContain('2 events at 2 places in 1 file, 1 unresolved.');
    expect(JSON.parse(json.stdout)).toMatchObject({
      events: [
        { name: 'opend', sites: [{ file: 'src/app.ts', line: 2, column: 1 }] },
        { name: 'opened' },
      ],
      unresolved: [{ file: 'src/app.ts', line: 3, column: 1, reason: expect.any(String) }],
    });
    expect([text.status, json.status]).toEqual([0, 0]);
  });
});

describe('trackcue check', () => {
  it('shows each finding in its code, and fails', async () => {
    const { status, stdout } = await trackcue(makeFolder(APP), ['check']);
    expect(status).toBe(1);
    expect(stdout).toContain(
      [
        'src/app.ts:2:1 error "opend" is not in the Lexicon. Did you mean "opened"? If it is new, run "trackcue sync". (unknown-event)',
        "  1 | mixpanel.track('opened');",
        "  2 | mixpanel.track('opend');",
        '    | ^',
      ].join('\n'),
    );
    expect(stdout).toContain('Checked 2 events in 1 file: 1 error, 1 warning.');
  });

  it('passes with warnings alone, at the severities of the config', async () => {
    const rules = { 'unknown-event': 'warning', 'unresolved-name': 'off' };
    const folder = makeFolder({ ...APP, 'trackcue.config.json': { rules } });
    const { status, stdout } = await trackcue(folder, ['check', '--format', 'json']);
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      findings: [{ rule: 'unknown-event', severity: 'warning', event: 'opend', line: 2 }],
      errors: 0,
      warnings: 1,
    });
  });

  it('ends by saying at how many sites it could judge the data', async () => {
    const calls = ['{ a }', '', '{ ...unseen, a }', 'unseen'].map(
      (it) => `mixpanel.track('opened', ${it})`,
    );
    const folder = makeFolder({ ...APP, 'src/app.ts': calls.join('\n') });
    const [text, json] = await Promise.all([
      trackcue(folder, ['check']),
      trackcue(folder, ['check', '--format', 'json']),
    ]);
    expect(text.stdout).toMatch(
      /The data could be judged at 2 of 4 sites, and in part at 1 more.\n$/,
    );
    expect(JSON.parse(json.stdout).sites).toEqual({ total: 4, judged: 2, partlyJudged: 1 });
  });

  it('writes SARIF', async () => {
    const folder = makeFolder({ ...APP, 'src/app.ts': '', 'src/a b.ts': `mixpanel.track('{0}')` });
    const { runs, version } = JSON.parse(
      (await trackcue(folder, ['check', '--format', 'sarif'])).stdout,
    );
    expect(version).toBe('2.1.0');
    for (const { fullDescription, help } of runs[0].tool.driver.rules)
      expect(fullDescription.text).toContain(help.text);
    expect(runs[0].results).toContainEqual({
      ruleId: 'unknown-event',
      level: 'error',
      message: { text: '"{{0}}" is not in the Lexicon. If it is new, run "trackcue sync".' },
      locations: [
        {
          physicalLocation: {
            artifactLocation: { uri: 'src/a%20b.ts' },
            region: { startLine: 1, startColumn: 1 },
          },
        },
      ],
    });
  });

  it("annotates from the checkout's top, and lets no text start a command", async () => {
    const folder = makeFolder({
      'web/a,b.ts': `mixpanel.track('::error::100%\\n\x1b[2J ##[group]')`,
      'web/lexicon.json': { version: 1, events: {} },
    });
    const run = (...args: string[]) =>
      trackcue(join(folder, 'web'), args, { env: { GITHUB_WORKSPACE: folder } });
    const [github, ...others] = await Promise.all([
      run('check', '--format', 'github'),
      run('check'),
      run('scan'),
    ]);
    expect(github.stdout).toMatch(
      /^::error file=web\/a%2Cb\.ts,line=1,col=1,title=trackcue unknown-event::"::error::100%25\\n.*\n$/,
    );
    for (const { stdout } of others) {
      expect(stdout).not.toMatch(/^\s*::|##\[/m);
      expect(stdout).not.toContain('\x1b');
    }
  });

  it.each([
    [
      'no source file',
      { 'lexicon.json': APP['lexicon.json'], 'a.test.ts': '' },
      [],
      'There is no source file',
    ],
    ['a wrong path', APP, ['scr'], 'There is no file or folder scr'],
    [
      'a wrong rule',
      { ...APP, 'trackcue.config.json': { rules: { 'unused-events': 'off' } } },
      [],
      'Did you mean "unused-event"?',
    ],
  ])('cannot run with %s', async (_case, files, args, message) => {
    const { status, stderr } = await trackcue(makeFolder(files), ['check', ...args]);
    expect(stderr).toContain(message);
    expect(status).toBe(2);
  });
});

describe('trackcue init', () => {
  it('takes an app to a passing check, and then overwrites nothing', async () => {
    const folder = makeFolder({
      'src/app.tsx': `import { Track } from '@trackcue/react';
        mixpanel.track('__proto__', { plan: 'pro' }); <Track event="stuck"><b /></Track>`,
    });
    expect((await trackcue(folder, ['init', 'src'])).status).toBe(0);
    expect(JSON.parse(read(folder, 'trackcue.config.json'))).toEqual({
      lexicon: 'lexicon.json',
      include: ['src'],
      rules: { 'no-trigger': 'warning' },
    });
    const written = read(folder, 'lexicon.json');
    expect(Object.keys(JSON.parse(written).events)).toEqual(['__proto__', 'stuck']);

    const [check, again] = await Promise.all([
      trackcue(folder, ['check']),
      trackcue(folder, ['init']),
    ]);
    expect([check.status, again.status]).toEqual([0, 2]);
    expect(read(folder, 'lexicon.json')).toBe(written);
  });

  it('uses a config that exists, and leaves it as it is', async () => {
    const config = `// ours\n{ "lexicon": "plan/events.yaml", "calls": [{ "callee": "log", "name": "0" }] }`;
    const folder = makeFolder({ 'a.ts': `log('opened')`, 'trackcue.config.json': config });
    await trackcue(folder, ['init']);
    expect(read(folder, 'plan/events.yaml')).toContain('opened:');
    expect(read(folder, 'trackcue.config.json')).toBe(config);
  });
});

describe('trackcue types', () => {
  it('writes the declaration, and with --check only tells whether it is stale', async () => {
    const folder = makeFolder(APP);
    const file = 'src/trackcue-events.d.ts';
    const status = async (...args: string[]) => (await trackcue(folder, ['types', ...args])).status;
    expect(await status('--check')).toBe(1);
    expect(existsSync(join(folder, file))).toBe(false);
    expect(await status()).toBe(0);
    writeFileSync(join(folder, file), read(folder, file).replaceAll('\n', '\r\n'));
    expect(await status('--check')).toBe(0);
    writeFileSync(join(folder, 'lexicon.json'), '{ "version": 1, "events": {} }');
    expect(await status('--check')).toBe(1);
  });

  it('replaces no file that it did not write', async () => {
    const folder = makeFolder(APP);
    expect((await trackcue(folder, ['types', '--out', 'src/app.ts'])).status).toBe(2);
    expect(read(folder, 'src/app.ts')).toBe(APP['src/app.ts']);
  });
});
