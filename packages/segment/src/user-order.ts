import { within } from '@trackcue/core/internal';
import type { SegmentSdk } from './sdk';

/** For a call that a plugin of the app's holds up, or keeps from all destinations. */
const PATIENCE_MS = 1000;

export interface UserOrder {
  /** Lets the SDK say when a call has reached its destinations. */
  watch(sdk: SegmentSdk): void;
  /** Notes a call that the SDK has taken without a user. */
  anonymous(id: string): void;
  /** Runs `work` at once, unless it, or work before it, would name a user too soon. */
  run<T>(work: () => T, namesUser?: boolean): T | Promise<T>;
}

/**
 * Segment gives an anonymous call the user of the moment it leaves, which is a timer later. So an
 * `identify` waits for that moment (not for the response), and later calls wait behind it.
 */
export function createUserOrder(): UserOrder {
  const unsent = new Map<string, () => void>();
  let allSent: Promise<unknown> | undefined;
  let turn: Promise<unknown> | undefined;

  function sent<T extends { event: { messageId: string } }>(context: T): T {
    unsent.get(context.event.messageId)?.();
    return context;
  }

  return {
    watch: (sdk) =>
      void sdk.register?.({
        name: 'trackcue',
        type: 'destination',
        isLoaded: () => true,
        load: async () => {},
        track: sent,
        page: sent,
        identify: sent,
        group: sent,
        alias: sent,
      }),
    anonymous(id) {
      const left = within(PATIENCE_MS, new Promise<void>((resolve) => unsent.set(id, resolve)));
      allSent = Promise.all([allSent, left]).then(() => unsent.delete(id));
    },
    run(work, namesUser) {
      if (!turn && !(namesUser && unsent.size)) return work();
      const before = Promise.resolve(turn).then<unknown>(() => namesUser && allSent);
      const result = before.then(work);
      // Registered after `work`, so it ends once that has run, and does not wait for its result.
      const mine: Promise<unknown> = before.then(() => turn === mine && (turn = undefined));
      turn = mine;
      return result;
    },
  };
}
