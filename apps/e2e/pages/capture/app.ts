import { createTracker, type Tracker, type TrackingAdapter } from '@trackcue/core';
import { TrackBinding } from '@trackcue/core/dom';

declare global {
  interface Window {
    captured: { tracker: Tracker; createTracker: typeof createTracker; vendor: TrackingAdapter };
  }
}

// Nothing here knows of the capture. There are two adapters, so each call has two outcomes.
const vendor = { track() {} };
const tracker = createTracker({ adapters: [vendor, { track() {}, send() {} }] });
const path = location.pathname;
window.captured = { tracker, createTracker, vendor };

for (const link of document.querySelectorAll('a')) {
  const binding = new TrackBinding();
  binding.update({ event: 'link:clicked', data: { path } }, { tracker });
  binding.attach(link);
}
addEventListener('pagehide', () => tracker.track('page:left', { path }));
tracker.page(path);
