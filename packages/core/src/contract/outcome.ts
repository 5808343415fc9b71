import type { Call } from './call';

/** Stable codes for why a call waits, or did not arrive. A plugin may add its own. */
export type OutcomeReason =
  | 'consent-pending'
  | 'consent-denied'
  | 'not-ready'
  | 'filtered'
  | 'unsupported'
  | 'no-adapter'
  | 'queue-full'
  | 'disposed'
  | 'bad-call'
  | 'unserialisable'
  | 'invalid'
  | 'plugin-error'
  | 'init-error'
  | 'adapter-error'
  | (string & {});

/** What became of a call. A call that waits, or is sent and then fails, is reported again. */
export interface Outcome {
  call: Call;
  /** `sent` means handed to the adapter. `flagged` means that it goes on, despite a problem. */
  status: 'sent' | 'waiting' | 'dropped' | 'failed' | 'flagged';
  /** The adapter's name; absent when the outcome holds for all of them. */
  adapter?: string;
  reason?: OutcomeReason;
  /** Present when the app did not ask for this outcome. Those also go to `onError`. */
  error?: unknown;
}
