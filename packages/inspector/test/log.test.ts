import { createTracker, redact, validate } from '@trackcue/core';
import { expect, test } from 'vitest';
import { createCallLog } from '../src/log/call-log';
import { createCoverage } from '../src/log/coverage';
import { messageOf } from '../src/log/message-of';
import { createJudge } from '../src/log/verdict';

const lexicon = { version: 1, events: { a: { properties: { n: { type: 'number' } } } } };
const adapter = (name) => ({ name, track() {} });

function watch(options, limit = 10) {
  const tracker = createTracker({
    adapters: [adapter('x'), adapter('y')],
    onError() {},
    ...options,
  });
  const judge = createJudge(lexicon);
  const log = createCallLog(limit, judge);
  const coverage = createCoverage(lexicon, judge);
  tracker.subscribe((outcome) => {
    log.record(outcome, null);
    coverage.record(outcome);
  });
  return { tracker, log, coverage };
}

test('a call that the limit pushed out does not come back when consent lets it go', () => {
  const { tracker, log, coverage } = watch({ consent: 'pending' }, 3);
  for (const n of [1, 2, 3, 4, 5]) tracker.track('a', { n });
  tracker.setConsent('granted');
  const tracks = log.entries().filter(({ call }) => call.type === 'track');
  expect(tracks.map(({ call }) => call.data.n)).toEqual([4, 5]);
  expect(tracks[0].fates.map(({ status }) => status)).toEqual(['sent', 'sent']);
  expect(coverage.tallies()).toMatchObject([{ fired: 5, sent: 5 }]);
});

test('a call that is flagged and then copied by a plugin is one call', () => {
  const { tracker, log, coverage } = watch({ plugins: [validate(lexicon), redact()] });
  tracker.track('a', { n: 'user-1@example.com' });
  expect(log.entries()).toMatchObject([
    {
      call: { data: { n: '[redacted]' } },
      fates: [{ status: 'flagged' }, { adapter: 'x' }, { adapter: 'y' }],
    },
  ]);
  expect(coverage.tallies()).toMatchObject([{ fired: 1, sent: 1, invalid: 1 }]);
});

test('a failure reported from inside send is not covered by the handing over', () => {
  let host;
  const failing = {
    ...adapter('x'),
    init: (it) => void (host = it),
    send: (call) => host.fail(call, 'full'),
  };
  const { tracker, log } = watch({ adapters: [failing] });
  tracker.track('a');
  expect(log.entries()[0].fates).toMatchObject([{ status: 'failed', error: 'full' }]);
});

test('coverage keeps a bounded number of names, and no page view that has no entry', () => {
  const { tracker, coverage } = watch();
  tracker.page();
  for (let n = 0; n < 500; n++) tracker.track(`item-${n}`);
  expect(coverage.tallies()).toHaveLength(101);
  expect(coverage.tallies()[1].name).toBe('item-0');
});

test('anything that is thrown has a message', () => {
  const circular = { code: 7 };
  circular.self = circular;
  expect([new Error('a'), 'b', circular, null, 1n, Symbol()].map(messageOf)).toEqual([
    'a',
    'b',
    '{"code":7}',
    'null',
    '"1"',
    'No message',
  ]);
});
