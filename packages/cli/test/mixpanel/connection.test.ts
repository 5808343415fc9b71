import { describe, expect, it } from 'vitest';
import { readAccount } from '../../src/commands/mixpanel/client/account';
import { schemasApi } from '../../src/commands/mixpanel/schemas/schemas-api';
import { fail, fakeClock, SECRET, startMixpanel, USERNAME } from './server';

// These only work out addresses; nothing is sent to them.
describe('the account', () => {
  const env = {
    MIXPANEL_SERVICE_ACCOUNT_USERNAME: USERNAME,
    MIXPANEL_SERVICE_ACCOUNT_SECRET: SECRET,
    MIXPANEL_PROJECT_ID: '1',
  };

  it.each([
    [undefined, 'https://mixpanel.com', 'https://data.mixpanel.com'],
    ['EU', 'https://eu.mixpanel.com', 'https://data-eu.mixpanel.com'],
    ['in', 'https://in.mixpanel.com', 'https://data-in.mixpanel.com'],
  ])('in the region %s', (region, appHost, dataHost) => {
    expect(readAccount({ region }, env)).toMatchObject({ appHost, dataHost });
  });

  it.each([
    [{ region: 'asia' }, 'us, eu or in'],
    [{ project: 'abc123' }, "project's number"],
    [{ host: 'http://proxy.example.com' }, 'must be an https:// address'],
    [{ host: 'https://a:b@proxy.example.com' }, 'no password'],
    [{ host: '' }, 'must be an https:// address'],
  ])('refuses %j', (options, message) => {
    expect(() => readAccount(options, env)).toThrow(message);
  });

  it('names the variable that is missing', () => {
    const partial = { ...env, MIXPANEL_SERVICE_ACCOUNT_SECRET: '' };
    expect(() => readAccount({}, partial)).toThrow('Set MIXPANEL_SERVICE_ACCOUNT_SECRET in');
  });
});

describe('a request', () => {
  async function connect() {
    const [mixpanel, clock] = [await startMixpanel(), fakeClock()];
    return { mixpanel, clock, api: schemasApi(readAccount({}, mixpanel.env), clock) };
  }

  it('backs off, or waits as long as it is told', async () => {
    const { mixpanel, clock, api } = await connect();
    mixpanel.next.push(fail(429, ''), fail(503, ''), fail(429, '', { 'retry-after': '30' }));
    expect(await api.list()).toEqual([]);
    expect(clock.waits).toEqual([2000, 4000, 30_000]);
  });

  it('gives up in the end', async () => {
    const { mixpanel, api } = await connect();
    mixpanel.next.push(...Array.from({ length: 20 }, () => fail(429, 'Slow down')));
    await expect(api.list()).rejects.toThrow('429 (Slow down). Its rate limit is used up');
    expect(mixpanel.requests).toHaveLength(8);
  });

  it('does not retry a refusal, nor repeat the credentials from it', async () => {
    const { mixpanel, api } = await connect();
    mixpanel.next.push(fail(401, `${USERNAME}:${SECRET} in ${btoa(`${USERNAME}:${SECRET}`)}`));
    await expect(api.list()).rejects.toThrow('Mixpanel answered 401 (***:*** in ***). Check');
    expect(mixpanel.requests).toHaveLength(1);
  });

  it('does not follow a redirect', async () => {
    const { mixpanel, api } = await connect();
    mixpanel.next.push(fail(302, '', { location: '/elsewhere' }));
    await expect(api.list()).rejects.toThrow('That is a redirect');
    expect(mixpanel.requests).toHaveLength(1);
  });

  it('says when the answer is not the API’s, or never comes', async () => {
    const { mixpanel, api } = await connect();
    mixpanel.next.push(
      (response) => response.end('<h1>Sign in</h1>'),
      (response) => response.destroy(),
    );
    await expect(api.list()).rejects.toThrow('unexpected answer: <h1>Sign in</h1>');
    await expect(api.list()).rejects.toThrow('Cannot reach 127.0.0.1');
  });
});
