import { uuid } from '../../environment';
import { createRecorder, type Recorder, type RecorderOptions } from '../recorder';
import { pageScript, parseCalls } from './page-script';

// The parts of Playwright's Page and BrowserContext that are used, so that it need not be installed.
export interface Scriptable {
  exposeFunction(
    name: string,
    callback: (lines: string, isLate: boolean) => void,
  ): Promise<unknown>;
  addInitScript(script: string): Promise<unknown>;
}

export interface PlaywrightPage extends Scriptable {
  context(): PlaywrightContext;
  evaluate(script: string): Promise<unknown>;
}

export interface PlaywrightContext extends Scriptable {
  pages(): PlaywrightPage[];
  storageState(): Promise<{ origins: { localStorage: { name: string; value: string }[] }[] }>;
}

export interface PageRecorder extends Recorder {
  /** Waits for the calls made so far, those of a site that the page has left included. */
  flush(): Promise<void>;
}

/** Records what a Playwright page, or every page of a context, tracks. Call it before `goto`. */
export async function captureTracking(
  target: PlaywrightPage | PlaywrightContext,
  options?: RecorderOptions,
): Promise<PageRecorder> {
  const recorder = createRecorder(options);
  const channel = `__trackcue_${uuid().slice(0, 8)}`;
  const context = 'context' in target ? target.context() : target;
  // Each adapter reports a call, and a stash may repeat it.
  const seen = new Set<string>();

  function receive(lines: string, isLate: boolean): void {
    const fresh = parseCalls(lines).filter(({ id }) => !seen.has(id) && seen.add(id));
    if (isLate) {
      // The next document's calls may have overtaken these.
      fresh.unshift(...recorder.calls);
      fresh.sort((a, b) => a.timestamp - b.timestamp);
      recorder.clear();
    }
    for (const call of fresh) recorder.send(call);
  }

  async function flush(): Promise<void> {
    const pages = 'context' in target ? [target] : target.pages();
    // Messages keep their order, so an empty one arrives after the rest. A page may have closed.
    await Promise.allSettled(pages.map((page) => page.evaluate(`${channel}('')`)));
    const { origins } = await context.storageState();
    for (const { name, value } of origins.flatMap((origin) => origin.localStorage)) {
      if (name.startsWith(channel)) receive(value, true);
    }
  }

  await target.exposeFunction(channel, receive);
  await target.addInitScript(`(${pageScript})(window, '${channel}')`);
  return Object.assign(recorder, { flush });
}
