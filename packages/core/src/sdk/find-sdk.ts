import { pageGlobals } from '../environment';
import { warn } from '../warn';
import type { SdkSource, Vendor } from './types';

export type SdkFinder<Sdk> = [
  /** The SDK, if it is running. Never loads it. */
  peek: () => Sdk | false | undefined,
  /** Waits for the SDK, however late it comes, for as long as it is wanted. */
  wait: (isWanted: () => unknown, mayLoad?: boolean) => Promise<Sdk | void>,
  /** What there is of the SDK so far, such as a stub or a package before its `init`. */
  found: () => Sdk | undefined,
];

/** Finds an SDK that is given as an instance, a promise or a loader, or else is on `window`. */
export function findSdk<Sdk>(
  source: SdkSource<Sdk> | undefined,
  globalName: string,
  ready: Vendor<Sdk>['ready'],
): SdkFinder<Sdk> {
  if (process.env.NODE_ENV !== 'production' && typeof source === 'string') {
    warn(
      `The adapter for "${globalName}" takes an SDK or a loader, not a key. Give the key to the vendor's own init or snippet.`,
    );
  }
  const snippet = (): unknown => pageGlobals()?.[globalName];
  // A snippet's stub is replaced when its SDK loads, so the global is read afresh each time.
  const unlessSnippet = (value: unknown): unknown => value !== snippet() && value;
  let given = unlessSnippet(source);
  let isLoader = typeof given === 'function';

  const found = (): Sdk | undefined => (isLoader ? undefined : given || snippet()) as Sdk;

  function peek(): Sdk | false | undefined {
    const sdk = found();
    return pageGlobals() && sdk && ready(sdk);
  }

  async function wait(isWanted: () => unknown, mayLoad?: boolean): Promise<Sdk | void> {
    if (isLoader) {
      if (!mayLoad) return;
      given = (given as () => unknown)();
      isLoader = false;
    }
    for (let pause = 0; ; pause += 10) {
      const loaded = (await found()) as { default?: unknown } | undefined;
      given = unlessSnippet(loaded?.default ?? loaded);
      if (!isWanted()) return;
      const sdk = peek();
      if (sdk) return sdk;
      if (process.env.NODE_ENV !== 'production' && mayLoad && pause === 500) {
        warn(
          `Calls still wait for "${globalName}". Give the adapter its SDK and initialise that, or add the snippet. An ad blocker has this effect too.`,
        );
      }
      // Under zone.js, a patched timer would keep an Angular app from ever becoming stable.
      const timer = (pageGlobals()?.__zone_symbol__setTimeout ?? setTimeout) as typeof setTimeout;
      await new Promise((wake) => timer(wake, Math.min(pause, 1000)));
    }
  }

  return [peek, wait, found];
}
