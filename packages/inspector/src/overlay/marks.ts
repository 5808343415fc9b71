import { type Tracked, trackedOn } from '@trackcue/core/dom';
import { h } from '../host/element';
import { rectOf } from './boxes';

const LABEL_HEIGHT = 18;

/** A box around a tracked element, labelled with each of its events. */
export function outlineOf(element: Element): HTMLElement | undefined {
  const rect = rectOf(element);
  const events = trackedOn(element);
  const labels = events.map((event) => {
    const state = stateOf(event);
    const trigger = event.trigger === 'unknown' ? 'no trigger' : event.trigger;
    const words = state === 'armed' || state === 'broken' ? trigger : `${trigger} · ${state}`;
    return h('span', { class: state }, h('b', {}, event.config.event), ` ${words}`);
  });
  const hasFired = events.some((event) => event.hasFired);
  return rect && box(hasFired ? 'mark fired' : 'mark', rect, labels);
}

function stateOf({ config, trigger, hasFired }: Tracked): string {
  if (trigger === 'unknown') return 'broken';
  if (config.disabled) return 'disabled';
  return hasFired ? 'fired' : 'armed';
}

/** A highlight on each element that is on screen; if none is, a hint of where to look. */
export function spotlightsOf(elements: Element[], label: string): HTMLElement[] {
  const rects = elements.flatMap((element) => rectOf(element) ?? []);
  const onScreen = rects.filter(({ top, bottom }) => bottom > 0 && top < innerHeight);
  if (onScreen.length || !elements.length) {
    return onScreen.map((rect) => box('mark spotlight', rect, [h('span', {}, h('b', {}, label))]));
  }
  const [first] = rects;
  const where = !first ? 'is not on the page now' : first.top < 0 ? 'is above ↑' : 'is below ↓';
  return [h('div', { class: 'hint' }, h('b', {}, label), ` ${where}`)];
}

function box(kind: string, rect: DOMRect, labels: HTMLElement[]): HTMLElement {
  const tags = h('div', { class: 'labels' }, ...labels);
  const mark = h('div', { class: kind }, tags);
  // Through the style object, which a Content Security Policy allows; the attribute it does not.
  for (const side of ['left', 'top', 'width', 'height'] as const) {
    mark.style[side] = `${rect[side]}px`;
  }
  // The labels stand on the box, and slide into it where they would leave the screen.
  tags.style.top = `${Math.max(-labels.length * LABEL_HEIGHT, -rect.top)}px`;
  tags.style[rect.left > innerWidth / 2 ? 'right' : 'left'] = '-1px';
  return mark;
}
