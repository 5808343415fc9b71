import type { Call } from '../../contract/call';
import type { Outcome } from '../../contract/outcome';
import type { Tracker } from '../../tracker/types';

interface Hooks {
  [hook: symbol]: ((tracker: Tracker) => void) | undefined;
  [channel: string]: (lines: string, isLate: boolean) => Promise<void>;
}

/**
 * Runs in each document, before the app, and passes on the calls of every tracker. It travels as
 * text, so it can use nothing from outside itself.
 */
export function pageScript(page: Window, channel: string): void {
  const hooks = page as unknown as Hooks;
  const hook = Symbol.for('trackcue.onTracker');
  const stashKey = `${channel}:${Math.random()}`;
  let leaving = false;

  function pass(lines: string, isLate: boolean): void {
    hooks[channel]!(lines, isLate).catch(() => {});
  }

  /** Storage may be blocked or full, which must not reach the app. */
  function withStash(use: (storage: Storage) => void): void {
    try {
      use(page.localStorage);
    } catch {
      // The direct way remains.
    }
  }

  function collectStashes(): void {
    withStash((storage) => {
      for (const key of Object.keys(storage).filter((name) => name.startsWith(channel))) {
        pass(storage.getItem(key) ?? '', true);
        storage.removeItem(key);
      }
    });
  }

  /** Each text gets a letter for its type, since JSON has no Date and no NaN. */
  function tag(this: Record<string, unknown>, key: string, value: unknown): unknown {
    if (typeof value === 'string') return (this[key] === value ? 's' : 'd') + value;
    return typeof value === 'number' && !isFinite(value) ? `n${value}` : value;
  }

  function onOutcome({ call, status, reason, adapter }: Outcome): void {
    // A call counts once consent and the plugins have let it through, whatever the vendor's state.
    const counts =
      status === 'sent' || /^(not-ready|init-error|adapter-error|unsupported)$/.test(`${reason}`);
    // A nested tracker has its own consent and plugins, and speaks for itself.
    if (!counts || /^tracker( \d+)?$/.test(`${adapter}`)) return;
    const line = `${JSON.stringify(call, tag)}\n`;
    pass(line, false);
    // The browser drops what a departing document passes, so that also waits for the next one.
    if (leaving)
      withStash((storage) => storage.setItem(stashKey, (storage.getItem(stashKey) ?? '') + line));
  }

  const earlier = hooks[hook];
  hooks[hook] = (tracker) => {
    earlier?.(tracker);
    tracker.subscribe(onOutcome);
  };
  page.addEventListener('beforeunload', () => (leaving = true), true);
  page.addEventListener('pagehide', () => (leaving = true), true);
  // The last document may still be unloading when this one starts.
  page.addEventListener('storage', collectStashes);
  collectStashes();
}

/** Reads what `pageScript` wrote. */
export function parseCalls(lines: string): Call[] {
  function untag(_key: string, value: unknown): unknown {
    if (typeof value !== 'string') return value;
    const text = value.slice(1);
    return value[0] === 'd' ? new Date(text) : value[0] === 'n' ? Number(text) : text;
  }
  return lines
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line, untag));
}
