import { trackedOn } from '@trackcue/core/dom';
import { type Child, fill, h } from '../host/element';
import type { Coverage, Tally } from '../log/coverage';
import { findTracked } from '../overlay/find-tracked';
import type { Overlay } from '../overlay/overlay';
import { moveWithArrows } from './arrow-keys';
import { spotlightFrom } from './pointing';
import type { View } from './tabs';

/** The Lexicon's events, each with what this visit has done with it. */
export function createCoverageView(coverage: Coverage, overlay: Overlay): View {
  const rows = new Map<string, HTMLElement>();
  const headline = h('span');
  const meter = h('progress', { 'aria-label': 'Events sent' });
  const list = h('ul', { class: 'list' });

  function addRow(name: string): HTMLElement {
    const row = h('li', { class: 'row tally', tabindex: rows.size ? '-1' : '0' });
    spotlightFrom(row, overlay, () => ({
      name,
      elements: findTracked().filter((element) =>
        trackedOn(element).some(({ config }) => config.event === name),
      ),
    }));
    rows.set(name, row);
    return list.appendChild(row);
  }

  function draw(): void {
    const tallies = coverage.tallies();
    for (const tally of tallies) fill(rows.get(tally.name) ?? addRow(tally.name), ...lines(tally));
    // Nothing should send a deprecated event, so a visit is complete without it.
    const wanted = tallies.filter(({ inLexicon, deprecated }) => inLexicon && !deprecated);
    meter.max = wanted.length || 1;
    meter.value = wanted.filter(({ sent }) => sent).length;
    fill(headline, h('b', {}, `${meter.value} of ${wanted.length}`), ' events sent in this visit');
  }

  moveWithArrows(list, 'li');
  return {
    name: 'Coverage',
    draw,
    content: [h('div', { class: 'toolbar' }, headline, meter), h('div', { class: 'scroll' }, list)],
  };
}

function lines({ name, inLexicon, description, deprecated, fired, sent, invalid }: Tally): Child[] {
  const badge = (tone: string, text: string): HTMLElement =>
    h('span', { class: `badge ${tone}` }, text);
  return [
    h(
      'span',
      { class: 'line' },
      h('span', { class: fired ? 'name' : 'name muted' }, name),
      deprecated && badge('warning', 'deprecated'),
      !inLexicon && badge('invalid', 'not in the Lexicon'),
      inLexicon && invalid > 0 && badge('invalid', `${invalid} invalid`),
      fired > sent && badge('waiting', `${fired - sent} not sent`),
      sent > 0 && badge('sent', `${sent} sent`),
      !fired && badge('unchecked', 'not yet'),
    ),
    description && h('span', { class: 'muted' }, description),
  ];
}
