import { type Call, isEvent } from '../contract/call';
import type { InternalContext, TrackerPlugin } from '../contract/plugin';
import { toProperties } from '../data/merge';
import { uuid, withStorage } from '../environment';

const STORAGE_KEY = 'trackcue:session';

export interface SessionsOptions {
  /** Milliseconds without an event after which a new session starts. 30 minutes. */
  timeout?: number;
}

/** As it is stored. Later releases must still read this shape. */
interface Session {
  version: 1;
  id: string;
  lastSeen: number;
}

function load(): Session | undefined {
  const stored = withStorage(
    (storage) => JSON.parse(storage.getItem(STORAGE_KEY) ?? '') as Session,
  );
  return typeof stored?.id === 'string' && typeof stored.lastSeen === 'number' ? stored : undefined;
}

function save(session: Session): boolean {
  return !!withStorage((storage) => {
    storage.setItem(STORAGE_KEY, JSON.stringify(session));
    return true;
  });
}

/**
 * Puts a `session_id` on every event. Tabs and reloads share it through localStorage; without
 * consent, or where storage is blocked, it lives in memory. `reset()` starts a new session.
 */
export function sessions({ timeout = 30 * 60_000 }: SessionsOptions = {}): TrackerPlugin {
  /** Only while it cannot be stored. One that can is read each time: another tab may end it. */
  let current: Session | undefined;
  /** The time of the first event of `current`. */
  let startedAt = 0;

  // A session that was last seen far in the future dates from before the clock was set back.
  const isLive = ({ lastSeen }: Session, at: number): boolean =>
    at - lastSeen < timeout && lastSeen - Math.max(at, Date.now()) < timeout;

  function touch(at: number): Session {
    if (current && isLive(current, at)) {
      // A call that was made elsewhere may be older than the last one.
      return { ...current, lastSeen: Math.max(at, Math.min(current.lastSeen, Date.now())) };
    }
    startedAt = at;
    return { version: 1, id: uuid(), lastSeen: at };
  }

  /** Storage may not be read before consent, so the calls that waited for it have a stand-in id. */
  function resume(own: Session, waiting: readonly Call[]): Session {
    const stored = load();
    if (!stored || !isLive(stored, startedAt)) return own;
    for (const call of waiting) {
      if (!isEvent(call)) continue;
      const data = toProperties(call.data);
      if (data.session_id === own.id) call.data = { ...data, session_id: stored.id };
    }
    return { ...stored, lastSeen: Math.max(stored.lastSeen, own.lastSeen) };
  }

  return (call, { consent, waiting = [] }: InternalContext) => {
    const granted = consent === 'granted';
    if (call.type === 'reset' || (call.type === 'consent' && !granted)) {
      current = undefined;
      withStorage((storage) => storage.removeItem(STORAGE_KEY));
    } else if (call.type === 'consent') {
      current &&= resume(current, waiting);
    } else if (isEvent(call)) {
      const stored = granted ? load() : undefined;
      // Where storage is full, it may hold a session that has ended since.
      if (stored && isLive(stored, call.timestamp)) current = stored;
      current = touch(call.timestamp);
      call = { ...call, data: { session_id: current.id, ...toProperties(call.data) } };
    } else return call;
    if (granted && current && save(current)) current = undefined;
    return call;
  };
}
