import { fill, h } from '../host/element';
import type { Host } from '../host/mount-host';
import { outlineOf, spotlightsOf } from './marks';
import { placeLabels } from './place-labels';
import { type VisibleElements, watchVisible } from './watch-visible';

export interface Spotlight {
  elements: Element[];
  name: string;
}

export interface Overlay {
  /** Turns the outlines of all tracked elements on or off. */
  outline(on: boolean): void;
  /** Highlights some elements, or with undefined none. */
  spotlight(target: Spotlight | undefined): void;
  refresh(): void;
}

/** Draws over the page, in a layer of its own: the app's elements are never touched. */
export function createOverlay(host: Host): Overlay {
  const layer = host.root.appendChild(h('div', { class: 'overlay', 'aria-hidden': 'true' }));
  let visible: VisibleElements | undefined;
  let lit: Spotlight | undefined;

  const redraw = host.inNextFrame(() => {
    const outlines = visible?.elements().flatMap((element) => outlineOf(element) ?? []) ?? [];
    const labels = outlines.flatMap((outline) => outline.labels);
    fill(
      layer,
      ...outlines.map(({ box }) => box),
      ...(lit ? spotlightsOf(lit.elements, lit.name) : []),
      ...labels.map(({ element }) => element),
    );
    placeLabels(labels);
  });

  function refresh(): void {
    if (visible || lit) redraw();
  }

  host.listen('scroll', refresh);
  host.listen('resize', refresh);
  host.onRemove(() => visible?.stop());
  return {
    refresh,
    outline(on) {
      visible?.stop();
      visible = on ? watchVisible(redraw) : undefined;
      redraw();
    },
    spotlight(target) {
      lit = target;
      redraw();
    },
  };
}
