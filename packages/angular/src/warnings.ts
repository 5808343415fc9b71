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

const FIELD = 'input,select,textarea';

/** Angular's global for debugging, which it sets in development. */
interface DebugTools {
  getComponent(host: Element): object | null;
  getDirectives(host: Element): object[];
  getDirectiveMetadata(instance: object): { outputs: Record<string, string> } | null;
}

function hasOutput(host: Element, name: string): boolean {
  const { ng } = globalThis as { ng?: DebugTools };
  if (!ng?.getDirectiveMetadata) return false;
  return [ng.getComponent(host), ...ng.getDirectives(host)].some(
    (instance) => instance && ng.getDirectiveMetadata(instance)?.outputs[name],
  );
}

/** An output may share its name with a DOM event that comes from the component's content. */
function mayBeDomEvent(host: Element, type: string): boolean {
  // A web component's wrapper has an output for each DOM event.
  if (globalThis.customElements?.get(host.localName)) return true;
  if (type === 'change' || type === 'input')
    return host.matches(FIELD) || !!host.querySelector(FIELD);
  return `on${type}` in host;
}

/** `(change)` in a template hears a component's output too, but `trigger: 'change'` does not. */
export function warnOfOutputTriggers(host: Element): void {
  void Promise.resolve().then(() => {
    for (const { trigger, config } of trackedOn(host)) {
      if (['click', 'hover', 'view'].includes(trigger) || !host.localName) continue;
      if (mayBeDomEvent(host, trigger) || !hasOutput(host, trigger)) continue;
      warn(
        `"${config.event}" may never be sent: "${trigger}" is an output of <${host.localName}>, and a trigger must be a DOM event. Send it from (${trigger})="…", with injectTrack().`,
      );
    }
  });
}
