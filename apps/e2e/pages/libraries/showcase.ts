import type { TrackingAdapter } from '@trackcue/core';

/**
 * How a control is worked. Its text or placeholder is "Go". A list holds "Apple" and then "Pear",
 * as a row of tabs holds "Apple" and then "Go". A form select leaves Enter to its form.
 */
export type Kind =
  'button' | 'toggle' | 'link' | 'tab' | 'menu' | 'select' | 'form select' | 'combobox';

/** What is tracked: the control itself, and the "Pear" in its list. */
export type Part = 'control' | 'item';

declare global {
  interface Window {
    showcase: {
      kinds: Record<string, Kind>;
      /** Renders one control in the place of the last. */
      show(name: string): void;
      /** The parts for which the library's own callback ran. */
      acted: Part[];
      sent: string[];
    };
  }
}

/** With `?untracked`, the page has the same controls and no tracking. */
export const isTracked = !location.search.includes('untracked');

export const adapter: TrackingAdapter = { track: (event) => void window.showcase.sent.push(event) };

export function acted(part: Part = 'control'): void {
  window.showcase.acted.push(part);
}

export const onAct = (): void => acted();
export const onOpenChange = (isOpen: boolean): void => void (isOpen && acted());
export const onChoose = (): void => acted('item');
/** Takes only the item's own value, which a parent could lose if tracking hid its props. */
export const onValue = (value: unknown): void => void (value === 'pear' && onChoose());

export function startShowcase(
  controls: Record<string, [Kind, unknown]>,
  show: (name: string) => void,
): void {
  const kinds = Object.entries(controls).map(([name, [kind]]) => [name, kind]);
  window.showcase = { kinds: Object.fromEntries(kinds), show, acted: [], sent: [] };
}
