import { describe, expect, it, vi } from 'vitest';
import { cohortWebhook, type CohortWebhookOptions } from '../src/cohorts';

const auth = { username: 'mixpanel', password: 'pä:ss' };
const basic = (text: string) => `Basic ${Buffer.from(text).toString('base64')}`;

const sync = (action = 'add_members', parameters: object = {}) =>
  JSON.stringify({
    action,
    parameters: {
      mixpanel_project_id: '1',
      mixpanel_cohort_id: 7,
      mixpanel_cohort_name: 'Café regulars',
      mixpanel_session_id: 's-1',
      page_info: { total_pages: 3, page_count: 2 },
      members: [{ mixpanel_distinct_id: 42, email: 'a@example.com', plan: 'pro' }],
      ...parameters,
    },
  });

function setUp(options: Partial<CohortWebhookOptions> = {}) {
  const onSync = vi.fn();
  const handler = cohortWebhook({ auth, onSync, ...options });
  async function post(
    body: BodyInit | null,
    headers: HeadersInit = { authorization: basic('mixpanel:pä:ss') },
    method = 'POST',
  ) {
    const init = { method, headers, body, duplex: 'half' };
    const response = await handler(new Request('http://localhost/cohorts', init));
    return { code: response.status, body: await response.json() };
  }
  return { onSync, post };
}

describe('cohortWebhook', () => {
  it.each(['members', 'add_members', 'remove_members'])('hands on a page of %s', async (action) => {
    const { onSync, post } = setUp();
    expect(await post(sync(action))).toEqual({ code: 200, body: { action, status: 'success' } });
    expect(onSync).toHaveBeenCalledExactlyOnceWith({
      action,
      members: [{ mixpanel_distinct_id: '42', email: 'a@example.com', plan: 'pro' }],
      cohort: { id: '7', name: 'Café regulars', description: '' },
      projectId: '1',
      sessionId: 's-1',
      page: 2,
      totalPages: 3,
    });
  });

  it('hands on an empty change', async () => {
    const { onSync, post } = setUp();
    await post(sync('remove_members', { members: [] }));
    expect(onSync.mock.calls[0]![0].members).toEqual([]);
  });

  it('reads a body that is cut inside a character', async () => {
    const { onSync, post } = setUp();
    const bytes = [...Buffer.from(sync())];
    await post(
      new ReadableStream({
        pull: (it) => (bytes.length ? it.enqueue(Uint8Array.of(bytes.shift()!)) : it.close()),
      }),
    );
    expect(onSync.mock.calls[0]![0].cohort.name).toBe('Café regulars');
  });

  const right = basic('mixpanel:pä:ss');
  it.each([
    '',
    'Basic',
    basic('mixpanel:pä:st'),
    basic('mixpanel:'),
    right.slice(0, -4),
    right + right.slice(6),
    right.replace('Basic', 'Bearer'),
  ])('refuses the credentials %j', async (authorization) => {
    const { onSync, post } = setUp();
    expect(await post(sync(), { authorization })).toMatchObject({
      code: 401,
      body: { status: 'failure', error: { code: 401 } },
    });
    expect(onSync).not.toHaveBeenCalled();
  });

  it.each([
    undefined,
    {},
    true,
    { username: 'a', password: undefined },
    { username: 'a', password: '' },
  ])('is not created with the auth %j', (given) =>
    expect(() => setUp({ auth: given as never })).toThrow('pass `auth: false`'),
  );

  it('says how to build without the password', () =>
    expect(() => setUp({ auth: { username: 'a', password: undefined } })).toThrow(
      'call cohortWebhook inside your handler',
    ));

  it('lets anyone call when told so, but only with POST', async () => {
    const { post } = setUp({ auth: false });
    expect((await post(sync(), {})).code).toBe(200);
    expect((await post(null, {}, 'GET')).code).toBe(405);
  });

  it.each([
    '',
    '{',
    'null',
    sync('other'),
    sync('members', { members: null }),
    sync('members', { members: [{}] }),
    sync('members', { page_info: { page_count: 'x' } }),
  ])('refuses the body %s', async (body) => {
    const { onSync, post } = setUp();
    expect(await post(body)).toMatchObject({ code: 400, body: { status: 'failure' } });
    expect(onSync).not.toHaveBeenCalled();
  });

  it('stops reading a body that never ends', async () => {
    const cancel = vi.fn();
    const endless = new ReadableStream({ pull: (it) => it.enqueue(new Uint8Array(100)), cancel });
    expect((await setUp({ maxBytes: 1000 }).post(endless)).code).toBe(413);
    expect(cancel).toHaveBeenCalled();
  });

  it("asks for a retry when the app's callback fails, and keeps the reason from Mixpanel", async () => {
    const error = new Error('The database password is wrong');
    const onError = vi.fn().mockRejectedValue(new Error('The log is down too'));
    const { post } = setUp({ onSync: () => Promise.reject(error), onError });
    expect(await post(sync())).toEqual({
      code: 500,
      body: {
        action: 'add_members',
        status: 'failure',
        error: { code: 500, message: 'The sync could not be handled.' },
      },
    });
    expect(onError).toHaveBeenCalledExactlyOnceWith(error);
  });

  it('asks for a retry when the body breaks off', async () => {
    const broken = new ReadableStream({ pull: (it) => it.error(new Error('reset')) });
    expect((await setUp({ onError() {} }).post(broken)).code).toBe(500);
  });
});
