import { describe, expect, it } from 'vitest';
import { propertiesOf } from '../src';
import { component, namesIn, survey } from './support';

/** Each site as its name and the keys of its data. */
async function sitesIn(files, config?) {
  const { sites, unresolved } = await survey(files, config);
  expect(unresolved).toEqual([]);
  return sites.map((it) => `${it.name}(${[...propertiesOf(it.data()).keys()].sort()})`).join(' ');
}

describe('the SDK table', () => {
  it.each([
    `import { datadogRum } from '@datadog/browser-rum'; datadogRum.addAction('a', { k: 1 })`,
    `window.DD_RUM?.addAction('a', { k: 1 })`,
    `import { trackEvent } from '@redux-beacon/google-analytics-gtag';
     export const paid = trackEvent((action) => ({ action: 'a', k: action.id }))`,
    `import { track } from '@vercel/analytics/react'; track('a', { k: 1 })`,
    `va('event', { name: 'a', data: { k: 1 } }); va('beforeSend', (it) => it)`,
    `import * as braze from '@braze/web-sdk'; braze.logCustomEvent('a', { k: 1 })`,
    `import { ApplicationInsights } from '@microsoft/applicationinsights-web';
     new ApplicationInsights({}).trackEvent({ name: 'a', properties: { k: 1 } })`,
    `appInsights.trackEvent({ name: 'a' }, { k: 1 })`,
    `appInsights.stopTrackEvent('a', { k: 1 })`,
    `import { FullStory } from '@fullstory/browser';
     FullStory('trackEvent', { name: 'a', properties: { k: 1 } }); FullStory('setIdentity', { uid })`,
    `import { trackSelfDescribingEvent as send } from '@snowplow/browser-tracker';
     send({ event: { schema: 'iglu:com.acme/a/jsonschema/1-0-0', data: { k: 1 } } })`,
    `import { useOpenPanel } from '@openpanel/nextjs'; useOpenPanel().track('a', { k: 1 })`,
    `import { trackEvent } from '@aptabase/web'; trackEvent('a', { k: 1 })`,
    `rudderanalytics.track('a', { k: 1 })`,
    `window.plausible('a', { props: { k: 1 }, callback }); plausible('pageview')`,
    `import { track } from '@plausible-analytics/tracker'; track('a', { props: { k: 1 } })`,
    `import { usePlausible } from 'next-plausible'; const send = usePlausible(); send('a', { props: { k: 1 } })`,
    `fbq('init', '1'); fbq('trackCustom', 'a', { k: 1 })`,
    `import Pixel from 'react-facebook-pixel'; Pixel.trackCustom('a', { k: 1 })`,
    `heap.track('a', { k: 1 })`,
    `umami.track('a', { k: 1 }); umami.track(); umami.track((it) => it); umami.track({ url })`,
    `import { logs } from '@opentelemetry/api-logs'; const log = logs.getLogger('x');
     log.emit({ eventName: 'a', attributes: { k: 1 } }); log.emit({ body: 'text' })`,
    `sa_event('a', { k: 1 })`,
    `const agent = (window as any).newrelic; agent?.addPageAction('a', { k: 1 })`,
    `_satellite.track('generic hit', { action: 'a', k: 1 })`,
    `import { logEvent } from '@angular/fire/analytics'; logEvent(analytics, 'a', { k: 1 })`,
    `import analytics from '@react-native-firebase/analytics'; analytics().logEvent('a', { k: 1 })`,
  ])('reads the name and the data of %s', async (code) => expect(await sitesIn(code)).toBe('a(k)'));

  it.each([
    `import { trackStructEvent } from '@snowplow/browser-tracker'; trackStructEvent({ category: 'c', action: 'a' })`,
    `const _paq = (window._paq = window._paq || []); _paq.push(['trackEvent', 'c', 'a']); _paq.push(['trackPageView'])`,
    `import { push } from '@socialgouv/matomo-next'; push(['trackEvent', 'c', 'a']); rows.push(['trackEvent', 'c', 'b'])`,
    `import Piwik from 'react-piwik'; Piwik.push(['trackEvent', 'c', 'a']); Piwik.push(['trackPageView'])`,
    `import { MatomoTracker } from 'ngx-matomo-client';
     class C { constructor(private t: MatomoTracker) {} f() { this.t.trackEvent('c', 'a') } }`,
    `import { GoogleAnalyticsService } from 'ngx-google-analytics';
     class C { constructor(private g: GoogleAnalyticsService) {} f() { this.g.event('a', 'c') } }`,
    `ga('create', id); ga('send', 'pageview'); ga('send', 'event', 'c', 'a')`,
  ])('reads the fixed fields of %s', async (code) =>
    expect(await sitesIn(code)).toBe('a(category)'),
  );

  it.each([
    `alloy('sendEvent', { xdm: { web: { webInteraction: { name: 'a' } } } }); alloy('configure', {})`,
    `s.tl(this, 'o', 'a')`,
    `import '@openpanel/web'; <button data-track="a" />`,
    `<button data-track="no" data-umami-event="a" />`,
    `window['gtag']('event', 'a')`,
    `window.adobeDataLayer.push({ event: 'a' })`,
    `_mtm.push({ event: 'mtm.Start' }); _mtm.push({ event: 'a' })`,
    `_gaq.push(['_trackEvent', 'c', 'a']); _gaq.push(['_trackPageview'])`,
    `snowplow('trackStructEvent', 'c', 'a'); snowplow('newTracker', 'sp', host)`,
    `snowplow('trackSelfDescribingEvent', { event: { schema: 'iglu:com.acme/a/jsonschema/1-0-0' } })`,
    component(`<button gaEvent="click" gaAction="a"></button>`),
    `<button data-umami-event="a" />`,
    component(`<button gaEvent="a"></button>`),
    component(`<button matomoClickCategory="c" matomoClickAction="a"></button>`),
  ])('reads the name of %j', async (files) => expect(await namesIn(files)).toBe('a'));

  it("leaves Sentry's breadcrumbs alone", async () => {
    const code = `import * as Sentry from '@sentry/browser'; Sentry.addBreadcrumb({ message: 'a' })`;
    expect(await namesIn(code)).toBe('');
  });

  it('leaves out an SDK that the config turns off', async () => {
    const code = `DD_RUM.addAction('slow'); DD_RUM.addAction(text); heap.track('a')`;
    expect(await namesIn(code, { sdks: { datadog: false } })).toBe('a');
  });

  it('does not name a package that an entry reads', async () => {
    const files = {
      'package.json': { dependencies: { '@acme/matomo': '1' } },
      'a.ts': `import { note } from '@acme/matomo'; note('a')`,
    };
    expect(
      (await survey(files, { calls: [{ callee: 'note', name: '0' }] })).idlePackages(),
    ).toEqual([]);
  });

  it.each([
    [{ '@trackcue/mixpanel': '1' }, ''],
    [{ '@trackcue/posthog': '1', 'posthog-js': '1' }, ''],
    [{ trackcue: '1', 'posthog-js': '1' }, `import { posthogAdapter } from 'trackcue/posthog'`],
  ])("takes an SDK for called where the kit's adapter is there: %j", async (dependencies, code) => {
    const files = { 'package.json': { dependencies }, 'a.ts': code };
    expect((await survey(files)).idlePackages()).toEqual([]);
  });

  it('names an SDK that is installed and never called', async () => {
    const dependencies = {
      'mixpanel-browser': '2',
      'posthog-js': '1',
      '@types/heap': '1',
      react: '19',
    };
    const files = { 'package.json': { dependencies }, 'a.ts': `mixpanel.track('a')` };
    expect((await survey(files)).idlePackages()).toEqual([
      { name: 'posthog-js', sdk: 'posthog', place: { file: 'package.json', line: 4, column: 5 } },
    ]);
    expect((await survey(files, { sdks: { posthog: false } })).idlePackages()).toEqual([]);
  });
});

describe('an entry of the config', () => {
  it("leaves another receiver's method its own signature", async () => {
    const code = `import { Analytics } from '@segment/analytics-node';
      track('a'); new Analytics().track({ userId, event: 'b' })`;
    expect(await namesIn(code, { calls: [{ callee: 'track', name: '0', data: '1' }] })).toBe('a b');
  });

  it("does not take in the console's method of that name", async () => {
    const calls = [{ callee: 'log', name: '0' }];
    expect(await namesIn(`log('a'); out.log('b'); console.log('no')`, { calls })).toBe('a b');
  });

  it('holds only in the files that it names', async () => {
    const files = { 'web/a.ts': `out.log('a')`, 'api/b.ts': `out.log('user', 'b')` };
    const calls = [
      { callee: 'out.log', name: '0' },
      { callee: 'out.log', name: '1', in: ['api'] },
    ];
    expect(await namesIn(files, { calls })).toBe('a b');
  });

  it('holds under the alias of a pattern', async () => {
    const code = `const { note: send } = useDiary(); send('a')`;
    expect(await namesIn(code, { calls: [{ callee: 'note', name: '0' }] })).toBe('a');
  });

  it('holds only for calls with its topic, which is no part of the data', async () => {
    const calls = [{ callee: 'post', topic: 'usage', name: '0.event', data: '0' }];
    const code = `post({ type: 'usage', event: 'a', k: 1 }); post({ type: 'ui', event: 'usage' }); post(any)`;
    expect(await sitesIn(code, { calls })).toBe('a(k)');
  });

  it('takes the last key of a path', async () => {
    const calls = [{ callee: 'usage.*', name: '*', data: '0' }];
    expect(await sitesIn(`usage.list.add({ k: 1 }); usage.mix()`, { calls })).toBe('add(k) mix()');
  });

  it('takes an attribute on any element, or the last key of its value', async () => {
    const files = {
      'a.tsx': `<a data-use="nav.a" />`,
      ...component(`<p data-use="nav.b"></p><p></p>`),
    };
    expect(await namesIn(files, { elements: [{ tag: '*', name: 'data-use' }] })).toBe(
      'nav.a nav.b',
    );
    expect(await namesIn(files, { elements: [{ tag: '*', name: 'data-use.*' }] })).toBe('a b');
  });

  it('passes over an element without the attribute', async () => {
    const files = component(`<div><div usageName="a"></div></div>`);
    expect(await namesIn(files, { elements: [{ tag: 'div', name: 'usageName' }] })).toBe('a');
  });
});
