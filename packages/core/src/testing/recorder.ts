import type { AdapterHost, TrackingAdapter } from '../contract/adapter';
import type { Call, Properties } from '../contract/call';
import { snapshot } from '../data/snapshot';
import type { Lexicon } from '../lexicon/types';
import { stamp } from '../tracker/stamp';
import { replayUsers } from './users';

export interface RecorderOptions {
  /** What `toMatchLexicon()` holds the calls to. */
  lexicon?: Lexicon;
}

export interface Recorder extends TrackingAdapter, RecorderOptions {
  /** Every call, in order. */
  readonly calls: readonly Call[];
  /** The `track` calls. */
  readonly events: readonly Call<'track'>[];
  /** The current user; undefined before `identify` and after `reset`. */
  readonly userId: string | undefined;
  /** What the tracker adds to every event now: its own properties and the registered ones. */
  readonly properties: Properties;
  /** The current user's profile, or what an anonymous visitor will bring to `identify`. */
  readonly profile: Properties;
  /** Each identified user's profile, by id. */
  readonly profiles: Readonly<Record<string, Properties>>;
  init(host?: AdapterHost): void;
  send(call: Call): void;
  /** Forgets the calls, and with them the user and the profiles. */
  clear(): void;
}

/** An adapter that keeps what it is given, for tests. */
export function createRecorder({ lexicon }: RecorderOptions = {}): Recorder {
  const calls: Call[] = [];
  let tracker: AdapterHost | undefined;

  return {
    name: 'recorder',
    lexicon,
    calls,
    get events() {
      return calls.filter((call) => call.type === 'track');
    },
    get userId() {
      return replayUsers(calls).userId;
    },
    get properties() {
      return snapshot(tracker?.properties() ?? {});
    },
    get profile() {
      return replayUsers(calls).profile;
    },
    get profiles() {
      return replayUsers(calls).profiles;
    },
    init: (host) => void (tracker = host),
    track: (event, data) => void calls.push(stamp(snapshot({ type: 'track', event, data }))),
    send: (call) => void calls.push(call),
    clear: () => void (calls.length = 0),
  };
}
