import { describe, expect, it } from 'vitest';
import { namesIn, scan } from './support';

describe('the kit', () => {
  it.each([
    `import { createTracker } from '@trackcue/core'; createTracker({}).track('a')`,
    `import { createTracker as make } from 'trackcue/core'; const t = make({}); t.forUser(1).track('a')`,
    `import * as kit from '@trackcue/core'; const { track: go } = kit.createTracker({}); go('a')`,
    `import { createTracker } from '@trackcue/core'; const stop = createTracker({}).startTimer('a')`,
    `import type { UserTracker } from '@trackcue/core'; export const f = (t: UserTracker) => t.track('a')`,
    `import { trackConfig as c } from 'ng-track-event-directive'; export const x = c('a')`,
    `import { Track as T } from '@trackcue/react'; <T event="a"><b /></T>`,
    `import * as K from 'trackcue/react'; <K.Track {...{ event: 'a' }} />`,
    `import { useTrack } from '@trackcue/react'; function C() { const t = useTrack(); t('a') }`,
    `import { useTracker } from '@trackcue/react'; function C() { useTracker().track('a') }`,
    `import { useTrackRef } from '@trackcue/react'; useTrackRef([ok && { event: 'a' }, null])`,
    `import { tracked } from '@trackcue/react'; ids.map((id) => tracked(<Tab key={id} />, { event: 'a' }))`,
    `import { injectTrack } from '@trackcue/angular'; class C { t = injectTrack(); f() { this.t('a') } }`,
    `import { injectTracker } from '@trackcue/angular'; class C { #t = injectTracker(); f() { this.#t.track('a') } }`,
    `import { inject } from '@angular/core'; import { TRACKING_ADAPTER } from '@trackcue/angular';
     inject(TRACKING_ADAPTER).track('a')`,
    `import { TRACKING_ADAPTER } from '@trackcue/angular';
     @Injectable() class C { constructor(@Inject(TRACKING_ADAPTER) private t: any) {} f() { this.t.track('a') } }`,
    `const { createTracker } = require('@trackcue/core'); createTracker({}).track('a')`,
  ])('%s', async (code) => expect(await namesIn(code)).toBe('a'));

  it('counts a config once, where it is made, and gives its trigger', async () => {
    const { events, unresolved } = await scan(
      `import { Track, trackConfig, useTrackRef } from '@trackcue/react';
const seen = trackConfig('a:viewed');
useTrackRef([seen, { ...seen, once: false }]);
<Track event="b" trigger="submit" />;`,
    );
    expect(unresolved).toEqual([]);
    expect(events).toEqual([
      { name: 'a:viewed', sites: [{ file: 'app.tsx', line: 2, column: 14, trigger: 'view' }] },
      { name: 'b', sites: [{ file: 'app.tsx', line: 4, column: 1, trigger: 'submit' }] },
    ]);
  });

  it("takes an adapter's own call of its SDK for no unresolved name", async () => {
    const code = `import { createTracker } from '@trackcue/core';
      createTracker({ adapters: [{ track(name, data) { mixpanel.track(name, data) } }] }).track('a')`;
    expect(await namesIn(code)).toBe('a');
  });
});

describe('vendors', () => {
  it.each([
    `import mp from 'mixpanel-browser'; mp?.track('a')`,
    `require('mixpanel').init('token').track('a', {})`,
    `(window as any).mixpanel.track('a')`,
    `declare const mixpanel: any; const m = mixpanel; m.track('a')`,
    `import('mixpanel-browser').then((m) => m.default.track('a'))`,
    `analytics.track('a')`,
    `import { AnalyticsBrowser } from '@segment/analytics-next'; const s = AnalyticsBrowser.load({}); s.track('a')`,
    `import { Analytics } from '@segment/analytics-node'; new Analytics().track({ userId, event: 'a' })`,
    `window.gtag?.('event', 'a'); gtag('config', id); gtag('js', new Date())`,
    `function gtag() { dataLayer.push(arguments) } gtag('event', 'a')`,
    `(window.dataLayer = window.dataLayer || []).push({ event: 'a' }); dataLayer.push({ ecommerce: null })`,
    `const KEY = 'dataLayer'; window[KEY].push({ event: 'gtm.js' }); window[KEY].push({ event: 'click', eventAction: 'a' })`,
    `import { usePostHog } from 'posthog-js/react'; const p = usePostHog(); p?.capture('a')`,
    `import { PostHog } from 'posthog-node'; export const f = (c: PostHog) => c.capture({ event: 'a' })`,
    `import { track as t } from '@amplitude/analytics-browser'; t({ event_type: 'a' })`,
    `amplitude.getInstance().logEvent('a')`,
    `import { logEvent } from 'firebase/analytics'; logEvent(app, 'a')`,
    `import GA from 'react-ga4'; GA.event({ category: 'c', action: 'a' })`,
    `import { Angulartics2 } from 'angulartics2';
     class C { constructor(private _ng: Angulartics2) {} f() { this._ng.eventTrack.next({ action: 'a' }) } }`,
    `import { useTracking } from 'react-tracking';
     const { trackEvent } = useTracking({ page: 'p' }); trackEvent({ ...rest, action: 'a', type: 't' })`,
    `import track from 'react-tracking'; @track({ page: 'p' }) class C { @track(() => ({ event: 'a' })) f() {} }`,
    `class C { f() { this.props.tracking.trackEvent({ name: 'a' }) } }`,
  ])('%s', async (code) => expect(await namesIn(code)).toBe('a'));

  it.each([
    `/** mixpanel.track('a') */ const text = "posthog.capture('a')"`,
    `import * as Sentry from '@sentry/browser'; Sentry.captureException(e); screen.capture('a')`,
    `const analytics = { track(id) { ids.push(id) } }; analytics.track('a')`,
    `import { track } from '@amplitude/analytics-browser'; function f(track) { track('a') }`,
    `import { Track } from './player'; <Track event="a" />`,
    `mixpanel.identify('a'); analytics.page('a'); player.track('a')`,
  ])('is not fooled by %s', async (code) => expect(await namesIn(code)).toBe(''));
});

describe('the config', () => {
  const calls = [{ callee: 'stats.report', name: '0.type', data: '0.payload' }];

  it('names calls by the end of their path', async () => {
    const code = `import { stats as s } from 'in-house';
      this.stats?.report({ type: 'a' }); s.report({ type: 'b' });
      context.report({ type: 'no' }); mystats.report({ type: 'no' });
      const go = (type) => app.stats.report({ type }); go('c');`;
    expect(await namesIn(code, { calls })).toBe('a b c');
  });

  it('names elements', async () => {
    const code = `const A = { action: 'a' }; <><Tracked {...A} /><UI.Tracked action="b" /></>`;
    expect(await namesIn(code, { elements: [{ tag: 'Tracked', name: 'action' }] })).toBe('a b');
  });

  it('has the last word on a wrapper that is also discovered', async () => {
    const code = `const stats = { report(e) { mixpanel.track(e.type + '!') } }; stats.report({ type: 'a' })`;
    expect(await namesIn(code)).toBe('a!');
    expect(await namesIn(code, { calls })).toBe('a');
  });

  it('reports a call that lacks its name', async () => {
    const { unresolved } = await scan(`stats.report({ payload: {} })`, { calls });
    expect(unresolved).toEqual([
      { file: 'app.tsx', line: 1, column: 1, reason: 'No name is given.' },
    ]);
  });
});
