// For development only: each call is guarded, so that the app's bundler drops this file.
import { trackedOn } from '@trackcue/core/dom';
import { warn } from '@trackcue/core/internal';

/**
 * A component such as `<mat-tab>` only holds templates for its parent to render, so its own element
 * stays empty and in no parent. An option of a closed list is in none either, but it has content.
 */
export function warnOfAbsentHost(host: Element): void {
  const isElement = host.nodeType === host.ELEMENT_NODE;
  if (isElement && (host.parentNode || !host.localName.includes('-'))) return;
  // Once this pass of change detection has rendered and projected it.
  void Promise.resolve().then(() => {
    const event = trackedOn(host)[0]?.config.event;
    if (!event) return;
    if (!isElement) {
      warn(
        `"${event}" is on an <ng-container> or <ng-template>, which is no element, so it is never sent. Move trackEvent to an element inside it.`,
      );
    } else if (!host.parentNode && !host.firstElementChild && !host.textContent.trim()) {
      warn(
        `"${event}" is on a <${host.localName}> that is empty and not in the page, so it is not sent. Move trackEvent to an element that is shown, such as one in its label's template.`,
      );
    }
  });
}
