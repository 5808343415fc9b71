import { createTracker, type TrackConfig } from '@trackcue/core';
import { TrackBinding } from '@trackcue/core/dom';

declare global {
  interface Window {
    /** One for each copy of this script. Adds markup, and tracks each element with `data-track`. */
    mounts: ((html: string) => void)[];
    sent: string[];
  }
}

window.sent ??= [];
const tracker = createTracker({ adapters: [{ track: (event) => void window.sent.push(event) }] });

function trackWithin(root: ParentNode): void {
  for (const element of root.querySelectorAll<HTMLElement>('[data-track]')) {
    const config: TrackConfig = { event: element.dataset.track!, trigger: 'click' };
    const binding = new TrackBinding();
    binding.update(config, { tracker });
    binding.attach(element);
    // For the markup's own handlers.
    Object.assign(element, { config, unmount: () => (binding.detach(), element.remove()) });
  }
}

(window.mounts ??= []).push((html) => {
  const host = document.body.appendChild(document.createElement('div'));
  const root = location.search.includes('shadow') ? host.attachShadow({ mode: 'closed' }) : host;
  root.innerHTML = html;
  trackWithin(root);
});
