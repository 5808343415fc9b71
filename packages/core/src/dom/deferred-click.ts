// Most rows of a list are never clicked, so a lone click is armed only once it is asked for.
import { parseTriggerFromEvent, type TrackConfig } from '../contract/track-config';
import { hearGestures } from './clicks';
import { triggerOf } from './declared-event';
import { setDeferred } from './tracked';

export function isLoneClick(declared: unknown): boolean {
  if (typeof declared === 'string') return parseTriggerFromEvent(declared) === 'click';
  const config = declared as TrackConfig | undefined;
  return !!config?.event && !config.disabled && triggerOf(config) === 'click';
}

/** What `deferClick` does with a lone click, for a caller that knows it has one. */
export function armOnDemand(element: Element, arm: () => void): (() => void) | undefined {
  try {
    const stop = hearGestures(element);
    setDeferred(element, arm);
    return stop;
  } catch {
    // There is nothing to listen on, which an armed event warns of.
    return undefined;
  }
}

/**
 * If `declared` is the name or the config of one click, listens for gestures, and calls `arm` when
 * a gesture or a tool first asks for the element's events. Gives the function that stops listening,
 * after which `arm` may still be called; or undefined, if the event cannot wait.
 */
export function deferClick(
  element: Element,
  declared: unknown,
  arm: () => void,
): (() => void) | undefined {
  return isLoneClick(declared) ? armOnDemand(element, arm) : undefined;
}
