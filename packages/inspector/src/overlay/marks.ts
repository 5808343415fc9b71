import { type Tracked, trackedOn } from '@trackcue/core/dom';
import { h } from '../host/element';
import { rectOf } from './boxes';
import type { Label } from './place-labels';

export interface Outline {
  box: HTMLElement;
  labels: Label[];
}

/** A box around a tracked element, and a label for each of its events. */
export function outlineOf(element: Element): Outline | undefined {
  const rect = rectOf(element);
  const events = trackedOn(element);
  if (!rect || !events.length) return undefined;
  return {
    box: boxAt(rect, events.some((event) => event.hasFired) ? 'fired' : 'armed'),
    labels: events.map((event) => ({ element: labelOf(event), rect })),
  };
}

function labelOf({ config, trigger, hasFired }: Tracked): HTMLElement {
  const label = (state: string, words: string): HTMLElement =>
    h('span', { class: `label ${state}` }, h('b', {}, config.event), ` ${words}`);
  if (trigger === 'unknown') return label('broken', 'no trigger');
  if (config.disabled) return label('disabled', `${trigger} · disabled`);
  return hasFired ? label('fired', `${trigger} · fired`) : label('armed', trigger);
}

/** A highlight on each element that is on screen; if none is, a hint of where to look. */
export function spotlightsOf(elements: Element[], name: string): HTMLElement[] {
  const rects = elements.flatMap((element) => rectOf(element) ?? []);
  const onScreen = rects.filter(({ top, bottom }) => bottom > 0 && top < innerHeight);
  if (onScreen.length) return onScreen.map((rect) => boxAt(rect, 'spotlight'));
  const [first] = rects;
  const where = !first
    ? 'has no element on this page'
    : first.top < 0
      ? 'is above ↑'
      : 'is below ↓';
  return [h('div', { class: 'hint' }, h('b', {}, name), ` ${where}`)];
}

function boxAt(rect: DOMRect, kind: string): HTMLElement {
  const box = h('div', { class: `mark ${kind}` });
  // Through the style object, which a Content Security Policy allows; the attribute it does not.
  for (const side of ['left', 'top', 'width', 'height'] as const)
    box.style[side] = `${rect[side]}px`;
  return box;
}
