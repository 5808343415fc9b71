/**
 * The page's script: search, filters, order and links. The page reads well without it.
 * Its source is put in the page, so it may use nothing from outside its own body.
 */
export function enhance(): void {
  const one = <T extends HTMLElement>(selector: string): T => document.querySelector<T>(selector)!;
  const form = one<HTMLFormElement>('form');
  const search = one<HTMLInputElement>('input');
  const list = one('#events');
  const order = form.querySelector<HTMLSelectElement>('#order');
  const menus = Array.from(form.querySelectorAll<HTMLSelectElement>('[data-facet]'));

  // So that "add to cart" finds add-to-cart:clicked, and "resume" finds résumé.
  const fold = (text: string): string =>
    text
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .replace(/[\s_:.-]+/g, ' ');

  const rows = Array.from(list.querySelectorAll<HTMLDetailsElement>('.event'), (element) => {
    // Not the labels, which every event has.
    const parts = Array.from(
      element.querySelectorAll('summary .what, tbody tr, .notice, dd:not(:last-child)'),
    );
    return {
      element,
      name: fold(element.querySelector('.name')!.textContent),
      text: fold(parts.map((part) => part.textContent).join(' ')),
      facets: JSON.parse(element.dataset.facets!) as Record<string, string[]>,
      volume: -Number(element.dataset.volume),
      validity: Number(element.dataset.validity || 2),
    };
  });

  type Row = (typeof rows)[number];

  /** Unless an order is chosen, events that have the words in their name come first. */
  function rank(row: Row, words: string[]): number {
    const key = order?.value;
    if (key === 'volume' || key === 'validity') return row[key];
    return words.filter((word) => !row.name.includes(word)).length;
  }

  function update(): void {
    const words = fold(search.value).split(' ');
    const shown = rows.filter(({ element, text, facets }) => {
      const matches =
        words.every((word) => text.includes(word)) &&
        menus.every(({ value, dataset }) => !value || facets[dataset.facet!]!.includes(value));
      if (element.hidden === matches) element.hidden = !matches;
      return matches;
    });
    const ranks = new Map(shown.map((row) => [row, rank(row, words)]));
    shown.sort((a, b) => ranks.get(a)! - ranks.get(b)!);
    const onPage = list.querySelectorAll('.event:not([hidden])');
    if (shown.some(({ element }, at) => element !== onPage[at]))
      list.append(...shown.map((row) => row.element));

    const total = `${rows.length.toLocaleString('en-US')} event${rows.length === 1 ? '' : 's'}`;
    const part = shown.length < rows.length ? `${shown.length.toLocaleString('en-US')} of ` : '';
    one('[role=status]').textContent = part + total;
    one('#no-match').hidden = shown.length > 0 || !rows.length;
  }

  function openLinked(): void {
    const linked = list.querySelector<HTMLDetailsElement>(':target');
    if (linked?.hidden) for (const control of [search, ...menus]) control.value = '';
    // Also on load, when a browser may have restored what was typed.
    update();
    if (!linked) return;
    linked.open = true;
    linked.scrollIntoView();
  }

  form.hidden = false;
  form.addEventListener('submit', (event) => event.preventDefault());
  form.addEventListener('input', () => {
    update();
    // From far down the list, the first results would be out of sight.
    if (form.parentElement!.getBoundingClientRect().top < 0) form.parentElement!.scrollIntoView();
  });
  addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target === search) return;
    event.preventDefault();
    search.select();
  });
  addEventListener('hashchange', openLinked);
  addEventListener('load', openLinked);
}
