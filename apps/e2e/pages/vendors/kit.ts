import {
  type ConsentState,
  createTracker,
  type Properties,
  type Tracker,
  type TrackingAdapter,
} from '@trackcue/core';

export interface Setup {
  /** `uninitialised` hands over the npm package before its `init`; `window` hands over nothing. */
  source?: 'instance' | 'loader' | 'uninitialised' | 'window';
  consent?: ConsentState;
  /** For the SDK, on top of what points it at the collector. */
  config?: object;
  /** For the adapter. */
  options?: object;
  host?: string;
  /** Leaves trackcue out: `tracker` is then the SDK's own methods. */
  direct?: boolean;
}

/** The tracker's methods, as an app would write them with the SDK alone. */
type Direct = Pick<Tracker, 'page' | 'identify' | 'group' | 'profile' | 'reset' | 'flush'> & {
  track(event: string, data?: Properties): void;
};

interface Vendor {
  /** That the SDK fits is the subject of sdk-types.ts. */
  adapter(source: never, options?: object): TrackingAdapter;
  sdk: unknown;
  /** What an app passes to the SDK to point it at `host`. */
  settings(host: string, config?: object): object;
  init(settings: object): unknown;
  direct?: Direct;
}

declare global {
  var tracker: Tracker;
  /** What `onError` has heard, as text. */
  var losses: string[];
  var kit: {
    begin(setup: Setup): Promise<void>;
    /** Initialises the SDK, as the app would. */
    init(): Promise<void>;
    settings(): object;
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Each vendor's own.
    sdk: any;
  };
}

/** Gives the tests one way to drive any vendor's real SDK. */
export function expose({ adapter, sdk, settings, init, direct }: Vendor): void {
  let setup: Setup;
  globalThis.losses = [];
  globalThis.kit = {
    sdk,
    settings: () => settings(setup.host as string, setup.config),
    init: async () => void (await init(kit.settings())),
    async begin(given) {
      const { source = 'instance', consent, options } = (setup = given);
      if (source === 'instance') await kit.init();
      if (setup.direct) return void (globalThis.tracker = direct as Tracker);
      const loader = () => kit.init().then(() => sdk);
      const sources = { instance: sdk, uninitialised: sdk, loader, window: undefined };
      globalThis.tracker = createTracker({
        adapters: [adapter(sources[source] as never, options)],
        consent,
        onError: (error) => losses.push(String(error)),
      });
    },
  };
}
