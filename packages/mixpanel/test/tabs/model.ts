// Who may receive what: all that the manual promises, with none of the tracker's machinery.
import type { ConsentState } from '@trackcue/core';

/** `owed` must arrive, `barred` must not be sent from now on, and `waiting` must not yet. */
export type Fate = 'waiting' | 'owed' | 'barred';

export interface Expected {
  fate: Fate;
  user?: string;
  /** Session and device ids that were erased before it was made. */
  erased: string[];
  /** Mixpanel falls back on the browser's stored user. */
  mixpanelUser?: string;
}

export interface TabModel {
  consent: ConsentState;
  user?: string;
  hasReset?: boolean;
  wasGranted?: boolean;
  /** What its calls will do once consent is granted. */
  waiting: (() => void)[];
  waitingEvents: Expected[];
}

export function createModel() {
  const events = new Map<string, Expected>();
  /** Users who were only ever known during a denial. */
  const strangers = new Set<string>();
  const erased: string[] = [];
  let storedUser: string | undefined;

  function whenGranted(tab: TabModel, effect: () => void) {
    if (tab.consent === 'granted') effect();
    else if (tab.consent === 'pending') tab.waiting.push(effect);
  }

  function discard(tab: TabModel) {
    tab.waiting = [];
    for (const event of tab.waitingEvents.splice(0)) event.fate = 'barred';
  }

  function sayWho(tab: TabModel, user?: string) {
    whenGranted(tab, () => {
      storedUser = user;
      strangers.delete(user!);
    });
  }

  return {
    events,
    strangers,
    erased,
    discard,
    track(tab: TabModel, name: string) {
      const fate = tab.consent === 'denied' ? 'barred' : 'waiting';
      const event: Expected = { fate, user: tab.user, erased: [...erased] };
      events.set(name, event);
      if (tab.consent === 'pending') tab.waitingEvents.push(event);
      whenGranted(tab, () => {
        Object.assign(event, { fate: 'owed', mixpanelUser: event.user ?? storedUser });
      });
    },
    identify(tab: TabModel, user: string) {
      strangers.add((tab.user = user));
      sayWho(tab, user);
    },
    reset(tab: TabModel) {
      Object.assign(tab, { user: undefined, hasReset: true });
      sayWho(tab);
    },
    setConsent(tab: TabModel, state: ConsentState) {
      const before = tab.consent;
      if (state === before) return;
      tab.consent = state;
      if (state === 'denied') {
        discard(tab);
        storedUser = undefined;
        for (const event of events.values()) if (event.fate === 'owed') event.fate = 'barred';
      }
      if (state === 'granted') {
        tab.wasGranted = true;
        tab.waitingEvents = [];
        for (const effect of tab.waiting.splice(0)) effect();
      }
      if (before === 'denied' && (tab.hasReset || tab.user)) sayWho(tab, tab.user);
    },
  };
}
