import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Page } from '@playwright/test';
import { serve } from '../../support/site';
import type { SDKS } from './app';

interface Snippet {
  /** Script that leaves a stub on `window`, and fetches nothing. */
  stub(cdn: string): string;
  /** The build that the vendor's CDN would then serve. */
  sdk: string;
}

const installed = (path: string) => resolve(import.meta.dirname, '../../node_modules', path);
const read = (path: string) => readFileSync(installed(path), 'utf8');

/** For the vendors whose packages hold no snippet: a list with methods that add to it. */
const listStub = (name: string, methods: string[], fields: string) => `
  window.${name} = Object.assign([], ${fields});
  for (const method of ${JSON.stringify(methods)}) {
    ${name}[method] = (...values) => void window.${name}.push([method, ...values]);
  }`;

const SNIPPETS: Record<(typeof SDKS)[number], Snippet> = {
  mixpanel: {
    stub: () => `var MIXPANEL_CUSTOM_LIB_URL = 'data:,';
      ${read('mixpanel-browser/dist/mixpanel-jslib-snippet.min.js')};
      mixpanel.init('token', { ...kit.settings(), batch_flush_interval_ms: 100 });`,
    sdk: 'mixpanel-browser/dist/mixpanel.min.js',
  },
  segment: {
    stub: (cdn) =>
      listStub(
        'analytics',
        ['track', 'identify', 'reset', 'register'],
        `{ _writeKey: 'key', _cdn: '${cdn}', _loadOptions: kit.settings() }`,
      ),
    sdk: '@segment/analytics-next/dist/umd/standalone.js',
  },
  posthog: {
    stub: () =>
      listStub(
        'posthog',
        ['capture', 'identify', 'reset'],
        `{ _i: [['token', kit.settings(), 'posthog']] }`,
      ),
    sdk: 'posthog-js/dist/array.js',
  },
  amplitude: {
    stub: () => `${read('@amplitude/analytics-browser/lib/scripts/amplitude-snippet-min.js').replace(/https:[^"]+/, 'data:,')};
      amplitude.init('key', kit.settings());`,
    sdk: '@amplitude/analytics-browser/lib/scripts/amplitude-min.js',
  },
};

/** Adds a vendor's stub, runs `meanwhile`, then adds its real SDK and runs `after`. */
export async function withSnippet(
  page: Page,
  vendor: keyof typeof SNIPPETS,
  { meanwhile, after }: Record<'meanwhile' | 'after', () => Promise<unknown>>,
): Promise<void> {
  const settings = {
    integrations: { 'Segment.io': { apiKey: 'key' } },
    metrics: { sampleRate: 0 },
  };
  const cdn = await serve(({ url }, response) =>
    response
      .writeHead(200, {
        'access-control-allow-origin': '*',
        'content-type': 'text/javascript; charset=utf-8',
      })
      .end(url === '/sdk.js' ? read(SNIPPETS[vendor].sdk) : JSON.stringify(settings)),
  );
  try {
    await page.addScriptTag({ content: SNIPPETS[vendor].stub(cdn.url) });
    await meanwhile();
    await page.addScriptTag({ url: `${cdn.url}/sdk.js` });
    await after();
  } finally {
    await cdn.close();
  }
}
