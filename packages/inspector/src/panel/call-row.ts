import { KIT_PROPERTIES } from '@trackcue/core/internal';
import { button, type Child, fill, h } from '../host/element';
import type { Entry, Fate } from '../log/call-log';
import { boxesOf } from '../overlay/boxes';
import type { Overlay } from '../overlay/overlay';
import { spotlightFrom } from './pointing';
import { dataOf, describeFate, printValue, searchTextOf, subjectOf } from './wording';

export interface CallRow {
  element: HTMLElement;
  searchText: string;
  update(entry: Entry): void;
}

/** One call: a summary, which opens to its data. It keeps its focus and state through updates. */
export function createCallRow(overlay: Overlay): CallRow {
  let shown: Entry;
  const summary = h('summary');
  const body = h('div', { class: 'body' });
  const details = h('details', {}, summary, body);
  const row: CallRow = {
    element: h('li', { class: 'row' }, details),
    searchText: '',
    update(entry) {
      if (entry === shown) return;
      shown = entry;
      row.searchText = searchTextOf(entry);
      fill(summary, ...summaryOf(entry));
    },
  };

  details.addEventListener('toggle', () => fill(body, ...(details.open ? bodyOf(shown) : [])));
  spotlightFrom(row.element, overlay, () => {
    const element = shown.element?.deref();
    return shown.element && { elements: element ? [element] : [], name: subjectOf(shown.call) };
  });
  return row;
}

function summaryOf({ call, verdict, fates }: Entry): Child[] {
  const time = new Date(call.timestamp).toTimeString().slice(0, 8);
  // Merged data starts with what is inherited; the event's own, at the end, says the most.
  const preview = Object.entries(dataOf(call))
    .filter(([key]) => !KIT_PROPERTIES.includes(key))
    .reverse()
    .map(([key, value]) => `${key}: ${printValue(value)}`)
    .join(', ');
  // What the `validate` plugin reports, the verdict has said already.
  const repeatsVerdict = (fate: Fate): boolean =>
    fate.reason === 'invalid' && verdict?.level === 'invalid';
  const errors = fates.flatMap((fate) => (fate.error && !repeatsVerdict(fate) ? fate.error : []));
  return [
    h(
      'span',
      { class: 'line' },
      call.type !== 'track' && h('span', { class: 'type' }, String(call.type)),
      h('span', { class: 'name' }, subjectOf(call)),
      verdict && h('span', { class: `badge ${verdict.level}` }, verdict.level),
      h('time', {}, time),
    ),
    preview && h('span', { class: 'preview' }, preview),
    ...(verdict?.messages ?? []).map((text) =>
      h('span', { class: `note ${verdict?.level}` }, text),
    ),
    ...fateLines(fates.filter((fate) => fate.status !== 'flagged' || !repeatsVerdict(fate))),
    ...[...new Set(errors)].map((text) => h('span', { class: 'note failed' }, text)),
  ];
}

/** One line for each fate, with the adapters that share it. */
function fateLines(fates: readonly Fate[]): HTMLElement[] {
  const lines = new Map<string, Fate[]>();
  for (const fate of fates) {
    const words = describeFate(fate);
    lines.set(words, [...(lines.get(words) ?? []), fate]);
  }
  return [...lines].map(([words, alike]) =>
    h(
      'span',
      { class: 'fate' },
      h('b', { class: alike[0]!.status }, words),
      ` ${alike
        .flatMap(({ adapter }) => adapter ?? [])
        .sort()
        .join(', ')}`,
    ),
  );
}

function bodyOf({ call, element }: Entry): Child[] {
  const data = Object.entries(dataOf(call)).map(([key, value]) => [key, printValue(value, 2)]);
  const stamp = [
    ['user', call.userId ?? 'anonymous'],
    ['page', call.context?.url ?? 'none'],
    ['call id', call.id],
  ];
  function reveal(): void {
    const target = element?.deref();
    if (target) boxesOf(target)[0]?.scrollIntoView({ block: 'center' });
  }
  return [
    data.length ? table('data', data) : h('p', { class: 'muted' }, 'No data'),
    table('stamp', stamp),
    element?.deref()?.isConnected && button({}, reveal, 'Scroll to element'),
  ];
}

function table(kind: string, rows: string[][]): HTMLElement {
  const cells = rows.flatMap(([key, value]) => [h('dt', {}, key), h('dd', {}, value)]);
  return h('dl', { class: kind }, ...cells);
}
