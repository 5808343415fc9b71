import { button, fill, h } from '../host/element';
import type { CallLog, Entry } from '../log/call-log';
import type { Overlay } from '../overlay/overlay';
import { moveWithArrows } from './arrow-keys';
import { type CallRow, createCallRow } from './call-row';
import { copyText } from './clipboard';
import { parseFilter } from './filter';
import type { View } from './tabs';
import { count } from './wording';

/** The live list of calls, newest first, with its filter, Copy and Clear. */
export function createCallsView(log: CallLog, overlay: Overlay, refresh: () => void): View {
  let rows = new Map<string, CallRow>();
  let matching: Entry[] = [];

  const filter = h('input', {
    type: 'search',
    'aria-label': 'Filter calls',
    placeholder: 'Filter',
  });
  const copy = button({ title: 'Copy the listed calls' }, () => void copyListed(), 'Copy JSON');
  const list = h('ol', { class: 'list' });
  const empty = h('p', { class: 'empty' });
  const total = h('span');
  const notice = h('span', { role: 'status' });

  async function copyListed(): Promise<void> {
    const calls = matching.map(({ call, verdict, fates }) => ({ call, verdict, outcomes: fates }));
    const copied = await copyText(JSON.stringify(calls, null, 2), copy);
    fill(notice, copied ? `Copied ${count(calls.length, 'call')}` : 'The browser refused to copy');
  }

  function clear(): void {
    log.clear();
    refresh();
  }

  /** Adds and removes rows, and moves none: the rest keep their focus and scroll position. */
  function syncRows(entries: Entry[]): void {
    const before = rows;
    rows = new Map();
    for (const entry of entries) {
      const row = before.get(entry.call.id) ?? createCallRow(overlay);
      if (!before.delete(entry.call.id)) list.prepend(row.element);
      row.update(entry);
      rows.set(entry.call.id, row);
    }
    for (const { element } of before.values()) {
      if (element.matches(':focus-within')) filter.focus();
      element.remove();
    }
  }

  function draw(): void {
    const entries = log.entries();
    const matches = parseFilter(filter.value);
    syncRows(entries);
    matching = entries.filter(({ call }) => {
      const row = rows.get(call.id)!;
      row.element.hidden = !matches(row.searchText);
      return !row.element.hidden;
    });
    empty.hidden = matching.length > 0;
    fill(empty, entries.length ? 'No call matches.' : 'No calls yet. Click, hover or scroll.');
    fill(
      total,
      matching.length < entries.length && `${matching.length} of `,
      count(entries.length, 'call'),
      log.evicted() > 0 && ` (${log.evicted()} older not kept)`,
    );
    fill(notice);
  }

  filter.addEventListener('input', draw);
  moveWithArrows(list, 'summary');
  return {
    name: 'Calls',
    draw,
    content: [
      h('div', { class: 'toolbar' }, filter, copy, button({}, clear, 'Clear')),
      h('div', { class: 'scroll' }, list, empty),
      h('footer', {}, total, notice),
    ],
  };
}
