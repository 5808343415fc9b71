import { pageGlobals } from '../environment';
import { warn } from '../warn';
import type { SdkSource, Vendor } from './types';

export type SdkFinder<Sdk> = [
  /** The SDK, if it is running. Never loads it. */
  peek: () => Sdk | false | undefined,
  /** Loads the SDK and waits for it, however late it comes, for as long as it is wanted. */
  wait: (isWanted: () => unknown) => Promise<Sdk | void>,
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

  function peek(): Sdk | false | undefined {
    const found = (given || snippet()) as Sdk | undefined;
    return pageGlobals() && !isLoader && found && ready(found);
  }

  async function wait(isWanted: () => unknown): Promise<Sdk | void> {
    if (isLoader) given = (given as () => unknown)();
    isLoader = false;
    for (let pause = 0; ; pause += 10) {
      const loaded = (await (given || snippet())) as { default?: unknown } | undefined;
      given = unlessSnippet(loaded?.default ?? loaded);
      if (!isWanted()) return;
      const sdk = peek();
      if (sdk) return sdk;
      if (process.env.NODE_ENV !== 'production' && pause === 500) {
        warn(
          `Calls still wait for "${globalName}". Give the adapter its SDK and initialise that, or add the snippet. An ad blocker has this effect too.`,
        );
      }
      // Under zone.js, a patched timer would keep an Angular app from ever becoming stable.
      const timer = (pageGlobals()?.__zone_symbol__setTimeout ?? setTimeout) as typeof setTimeout;
      await new Promise((wake) => timer(wake, Math.min(pause, 1000)));
    }
  }

  return [peek, wait];
}
