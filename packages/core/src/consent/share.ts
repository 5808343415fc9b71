import { openChannel } from '../environment';
import { internalsOf } from '../tracker/internals';
import type { Tracker } from '../tracker/types';

/** Each page starts as `pending`, which is no news to the others. */
const isChoice = (state: unknown): state is 'granted' | 'denied' =>
  state === 'granted' || state === 'denied';

/**
 * Relays each grant and denial to the trackers that share `name` in the origin's other tabs, and
 * follows theirs. Gives the function that stops it. On a server it does nothing.
 */
export function shareConsent(tracker: Tracker, name = 'default'): () => void {
  const channel = openChannel(`trackcue:consent:${name}`);
  if (!channel) return () => {};
  const internals = internalsOf(tracker);
  const { onConsent: other } = internals;
  let isOpen = true;
  let isFollowing = false;

  // A tab on another release may be listening, so the message must stay as it is: the state.
  channel.onmessage = ({ data }: MessageEvent<unknown>) => {
    if (!isChoice(data)) return;
    isFollowing = true;
    tracker.setConsent(data);
  };
  internals.onConsent = (state) => {
    if (isOpen && !isFollowing && isChoice(state)) channel.postMessage(state);
    isFollowing = false;
    other?.(state);
  };
  return () => {
    isOpen = false;
    channel.close();
  };
}
