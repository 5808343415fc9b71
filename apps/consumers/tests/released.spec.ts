import { expect, test } from '@playwright/test';
import { Project } from '../support/project.ts';
import { tarballs } from '../support/sources.ts';

const project = new Project('released', 'oldest');
const expected = (name: string) => JSON.parse(project.read(`expected/${name}.json`));

test('npm installs the tarballs together', async () => {
  const names = ['core', 'react', 'http', 'mixpanel', 'cli'].map((it) => `@trackcue/${it}`);
  await project.run(`npm install ${tarballs(...names)}`);
});

test('its programs compile, and give the same results', async () => {
  await project.run('tsc');
  expect(JSON.parse(await project.run('node out/program.js 2>/dev/null'))).toEqual(
    expected('program'),
  );
});

for (const [name, command, status] of [
  ['scan', 'scan', 0],
  ['audit', 'audit export.jsonl --funnel signup:clicked,order:paid --window 1h', 1],
  ['import', 'import sheet.csv --dry-run', 0],
] as const) {
  test(`${name} keeps its flags, its exit status and its JSON`, async () => {
    const output = await project.run(`trackcue ${command} --format json 2>/dev/null`, status);
    expect(JSON.parse(output)).toMatchObject(expected(name));
  });
}

test('check finds the same errors by the same config, and may add only warnings', async () => {
  type Report = { findings: { severity: string; message: string }[] };
  const errorsIn = ({ findings }: Report) =>
    findings.filter((it) => it.severity === 'error').map(({ message, ...rest }) => rest);
  const output = await project.run('trackcue check --format json 2>/dev/null', 1);
  expect(errorsIn(JSON.parse(output))).toMatchObject(errorsIn(expected('check')));
});

test('what its init and types wrote still passes', async () => {
  await project.run('cd initialised && trackcue check && trackcue types --check');
});

test('import reads a sheet from a pipe as it did', async () => {
  const command = 'trackcue import /dev/stdin --out new.json --dry-run --format json';
  const output = await project.run(`cat typed-sheet.csv | ${command}`);
  expect(JSON.parse(output).changes).toEqual(expected('import-piped').changes);
});

test('a stored audit report still opens', async () => {
  await project.run('trackcue docs --audit expected/audit.json --out events.html');
  expect(project.read('events.html')).toContain('order_paid');
  const again = 'trackcue audit export.jsonl --against expected/audit.json';
  expect(await project.run(again, 1)).toContain('no fault is new');
});

test('a returning visitor keeps their identity, their session and their unsent events', async ({
  page,
}) => {
  const script = await project.run('esbuild page.ts --bundle --minify --log-level=error');
  const storage: Record<string, string> = JSON.parse(project.read('storage.json'));
  const session = JSON.parse(storage['trackcue:session']!);
  const { distinct_id, $device_id } = JSON.parse(storage['trackcue:mixpanel:shop']!).properties;
  const bodies = { '/events': '', '/track': '' };
  await page.route('**/*', (route) => {
    const path = new URL(route.request().url()).pathname.replace(/\/$/, '');
    if (!(path in bodies))
      return route.fulfill({ contentType: 'text/html', body: '<title>Shop</title>' });
    bodies[path as keyof typeof bodies] += route.request().postData();
    return route.fulfill({ json: { status: 1 } });
  });
  await page.clock.setSystemTime(session.lastSeen + 5 * 60_000);
  await page.goto('http://127.0.0.1:4000/');
  await page.evaluate((it) => void Object.assign(localStorage, it), storage);
  await page.addScriptTag({ content: script });
  await page.evaluate('tracker.track("cart:viewed"), tracker.flush()');

  for (const path of ['/events', '/track'] as const) {
    const sent = () => decodeURIComponent(bodies[path]);
    await expect
      .poll(() =>
        sent()
          .match(/order:paid|cart:viewed/g)
          ?.sort(),
      )
      .toEqual(['cart:viewed', 'order:paid']);
    expect(sent().split(`"session_id":"${session.id}"`)).toHaveLength(3);
  }
  const mixpanel = decodeURIComponent(bodies['/track']);
  expect(mixpanel.split(`"distinct_id":"${distinct_id}"`).length).toBeGreaterThan(2);
  expect(new Set(mixpanel.match(/(?<="\$device_id":")[^"]+/g))).toEqual(new Set([$device_id]));
});
