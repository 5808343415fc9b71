import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { jsonLines } from '../audit/exports';
import { reportOn, times } from '../audit/support';
import { fail, json, SECRET } from './server';
import { LEXICON, setUp } from './support';

const profiles = (count: number) =>
  Array.from({ length: count }, (_, at) => ({
    $distinct_id: at,
    $properties: { plan: '=pro', $name: 'private', $city: 'Oslo' },
  }));

async function withProfiles(count: number) {
  const it = await setUp({ 'lexicon.json': LEXICON });
  it.mixpanel.profiles = profiles(count);
  return it;
}

describe('trackcue mixpanel profiles', () => {
  it.each([
    [0, 1],
    [2, 1],
    [6, 3],
    [7, 3],
  ])('gives %i profiles in %i queries', async (count, queries) => {
    const { mixpanel, run } = await withProfiles(count);
    expect(await run('profiles')).toMatchObject({
      stdout: jsonLines(profiles(count)),
      error: undefined,
    });
    expect(mixpanel.requests).toHaveLength(queries);
  });

  it('keeps an integer past 2^53 a number, with every digit', async () => {
    const { mixpanel, run } = await withProfiles(0);
    const profile = '{"$distinct_id":"9007199254740993","$properties":{"seat":9007199254740993}}';
    mixpanel.next.push((response) => response.end(`{"page_size":3,"results":[${profile}]}`));
    expect((await run('profiles')).stdout).toBe(`${profile}\n`);
  });

  it('sends the filter with every page', async () => {
    const { mixpanel, run } = await withProfiles(4);
    const where = 'properties["seat"] > 1';
    const { stderr } = await run(
      'profiles',
      '--where',
      where,
      '--cohort',
      '7',
      '--id',
      'a&b',
      '--workspace',
      '9',
    );
    const filter = { where, filter_by_cohort: '{"id":7}', distinct_ids: '["a&b"]' };
    expect(
      mixpanel.requests.map(({ body }) => Object.fromEntries(new URLSearchParams(body))),
    ).toEqual([filter, { ...filter, session_id: 's-1', page: '1' }]);
    expect(mixpanel.requests[1]!.url.search).toBe('?project_id=1&workspace_id=9');
    expect(stderr).toContain('no property "seat" in "profile". Did you mean "seats"?');
  });

  it('writes CSV by the Lexicon', async () => {
    const { run } = await withProfiles(1);
    expect((await run('profiles', '--format', 'csv')).stdout).toBe(
      `distinct_id,plan,seats,other_properties\n0,'=pro,,"{""$city"":""Oslo""}"\n`,
    );
  });

  it('writes what audit reads', async () => {
    const { run } = await withProfiles(4);
    const report = await reportOn((await run('profiles')).stdout, { plan: LEXICON });
    expect(report.profiles).toMatchObject({ count: 4, valid: 4 });
  });

  it('outwaits the hourly limit, once it has a page to lose', async () => {
    const { mixpanel, run } = await withProfiles(4);
    mixpanel.next.push(undefined, ...times(20, fail(429, 'Slow down', { 'retry-after': '0' })));
    expect((await run('profiles')).stdout).toBe(jsonLines(profiles(4)));
  });

  it.each<[string, ReturnType<typeof json>]>([
    ['is refused', fail(400, `Bad ${SECRET}`)],
    ['drops', (response) => response.write('{"results":[', () => response.destroy())],
    [
      'is cut short',
      (response) => response.end(JSON.stringify({ results: profiles(3) }).slice(0, -9)),
    ],
    ['is an error with status 200', json({ status: 'error', error: 'Session expired' })],
    ['is the first again', json({ page: 0, page_size: 3, results: profiles(3) })],
  ])('leaves no file if the second page %s', async (_name, answer) => {
    const { mixpanel, run, path, folder } = await withProfiles(7);
    mixpanel.next.push(undefined, answer);
    const { error } = await run('profiles', '--out', path('users.jsonl'));
    expect(error).toContain('Nothing was written');
    expect(error).not.toMatch(new RegExp(`private|${SECRET}`));
    expect(readdirSync(folder)).toEqual(['lexicon.json', 'trackcue.config.json']);
  });
});
