import { isEvent } from '../contract/call';
import type { TrackerPlugin } from '../contract/plugin';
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

/**
 * Puts a `session_id` on every event. Tabs and reloads share it through localStorage; without
 * consent, or where storage is blocked, it lives in memory. `reset()` starts a new session.
 */
export function sessions({ timeout = 30 * 60_000 }: SessionsOptions = {}): TrackerPlugin {
  let current: Session | undefined;

  return (call, { consent }) => {
    const granted = consent === 'granted';
    if (call.type === 'reset' || (call.type === 'consent' && !granted)) {
      current = undefined;
      withStorage((storage) => storage.removeItem(STORAGE_KEY));
    } else if (isEvent(call)) {
      const stored = granted ? load() : undefined;
      // The stored one may be behind, if storage is full or consent has only just come.
      if (stored && stored.lastSeen >= (current?.lastSeen ?? 0)) current = stored;
      const live = current && call.timestamp - current.lastSeen < timeout ? current : undefined;
      const lastSeen = Math.max(call.timestamp, live?.lastSeen ?? 0);
      current = { version: 1, id: live?.id ?? uuid(), lastSeen };
      call = { ...call, data: { session_id: current.id, ...toProperties(call.data) } };
    }
    if (granted && current && (isEvent(call) || call.type === 'consent')) {
      withStorage((storage) => storage.setItem(STORAGE_KEY, JSON.stringify(current)));
    }
    return call;
  };
}
