import { type Call, type CallBody, isEvent, type Properties } from '../contract/call';
import { mergeData } from '../data/merge';
import { snapshot } from '../data/snapshot';
import { stopwatch } from '../environment';
import { warn } from '../warn';
import { within } from '../within';
import { noteCause } from './callbacks';
import { INTERNALS, type Internals, type Runner, type Scope } from './internals';
import type { Pipeline } from './pipeline';
import { stamp } from './stamp';
import type { FlushOptions, Report, UserTracker } from './types';

/** One user's side of a tracker. It is a record so that adapters can ask for the properties. */
export interface User {
  id?: string;
  /** The tracker's own properties, then the registered ones. */
  properties: Properties;
}

/** The field that a call is useless without. */
const KEY_FIELD: Record<string, string> = {
  track: 'event',
  identify: 'userId',
  group: 'groupId',
  alias: 'alias',
};

/** Leaves anything but a number alone, so that a missing id is refused and not sent as text. */
const toId = (id: string | number): string => (typeof id === 'number' ? String(id) : id);

function withScopes(
  data: unknown,
  scope: Scope | null | undefined,
  copy: <T>(value: T) => T,
): unknown {
  return scope ? withScopes(mergeData(copy(scope.data), data), scope.parent, copy) : data;
}

/** They belong to no call, so what is left out of them has only a warning. */
export function copyProperties(properties?: Properties): Properties | undefined {
  return snapshot(properties, (error) => {
    if (process.env.NODE_ENV !== 'production') {
      warn(`${String(error)}, so no event will carry it. Pass plain data as properties.`);
    }
  });
}

/** Turns the app's method calls into `Call`s. */
export function createUserTracker(
  user: User,
  pipeline: Pipeline,
  report: Report,
  runner: Runner,
): UserTracker {
  const { properties: base } = user;
  const onceKeys = new Set<string>();
  let registered: Properties = {};

  function setRegistered(next: Properties): void {
    registered = next;
    user.properties = { ...base, ...next };
  }

  function submit(input: CallBody | Call, scope?: Scope): void {
    runner.run(() => {
      const losses: unknown[] = [];
      const copy = <T>(value: T, level?: number): T =>
        snapshot(value, (error) => losses.push(error), level);
      const body = { ...copy(input, 2) };
      const call =
        'id' in body ? body : stamp(body, body.type === 'identify' ? undefined : user.id);
      noteCause(call, input);
      const field = KEY_FIELD[call.type];
      const key = field ? (call as unknown as Properties)[field] : call.type;
      if (!key || typeof key !== 'string') {
        const error = new Error(`${call.type}() needs a non-empty ${field ?? 'type'}`);
        return report({ call, status: 'dropped', reason: 'bad-call', error });
      }
      if (call.type === 'consent') return pipeline.setBlocked(call.state === 'denied');
      if (call.type === 'identify') user.id = call.userId;
      if (call.type === 'reset') {
        user.id = undefined;
        setRegistered({});
      }
      if (call.type === 'reset' || call.type === 'page') onceKeys.clear();
      if (isEvent(call)) {
        const data = mergeData(user.properties, withScopes(call.data, scope, copy));
        if (data !== undefined) call.data = data;
      }
      pipeline.dispatch(call);
      if (call.type === 'page') {
        internals.pageViews++;
        for (const check of internals.sentViews) check();
      }
      // The last, because data that is too large is found so after whatever else is wrong in it.
      const error = losses.pop();
      if (error) report({ call, status: 'flagged', reason: 'unserialisable', error });
    });
  }

  const track = (event: string, data?: unknown, scope?: Scope): void =>
    submit({ type: 'track', event, data }, scope);

  const internals: Internals = {
    onceKeys,
    runner,
    track,
    pageViews: 0,
    sentViews: new Set(),
    describe: (data, scope) => JSON.stringify([withScopes(snapshot(data), scope, snapshot)]),
  };

  return {
    track: (event: string, data?: unknown) => track(event, data),
    page: (name, data) => submit({ type: 'page', name, data }),
    identify: (id, traits) => submit({ type: 'identify', userId: toId(id), traits }),
    group: (id, traits, groupType) =>
      submit({ type: 'group', groupId: toId(id), groupType, traits }),
    alias: (id) => submit({ type: 'alias', alias: toId(id) }),
    profile: (operations) => submit({ type: 'profile', operations: operations ?? {} }),
    reset: () => submit({ type: 'reset' }),
    send: (call) => submit(call),
    register: (properties) => setRegistered({ ...registered, ...copyProperties(properties) }),
    registerOnce: (properties) => setRegistered({ ...copyProperties(properties), ...registered }),
    unregister(name) {
      delete registered[name];
      setRegistered(registered);
    },
    startTimer(event) {
      const elapsed = stopwatch();
      return (data) => track(event, data, { data: { duration_ms: elapsed() } });
    },
    flush: (options?: FlushOptions) => runner.run(() => within(options?.timeout, pipeline.flush())),
    ...{ [INTERNALS]: internals },
  };
}
