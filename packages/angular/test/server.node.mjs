// In Node's own runner, on the built package: Angular's server DOM does not load under Jest.
import '@angular/compiler';
import assert from 'node:assert/strict';
import { mock, test } from 'node:test';
import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { provideRouter } from '@angular/router';
import { withPageViews } from '../dist/fesm2022/trackcue-angular-router.mjs';
import {
  injectTrack,
  provideTrackingAdapter,
  TrackEventDirective,
} from '../dist/fesm2022/trackcue-angular.mjs';

const App = Component({
  selector: 'app-root',
  imports: [TrackEventDirective],
  template: '<p trackEvent="a:viewed">Hello</p>',
})(
  class {
    constructor() {
      injectTrack()('created');
    }
  },
);

test('renders where there is no DOM, and starts and sends nothing', async () => {
  const called = mock.fn();
  const providers = [
    provideServerRendering(),
    provideRouter([]),
    provideTrackingAdapter({ track: called, init: called }, withPageViews()),
  ];
  const html = await renderApplication(
    (context) => bootstrapApplication(App, { providers }, context),
    { document: '<app-root></app-root>', url: '/' },
  );
  assert.match(html, /Hello<\/p>/);
  assert.equal(called.mock.callCount(), 0);
});
