/**
 * The page's script: search, filters, order and links. The page reads well without it.
 * Its source is put in the page, so it may use nothing from outside its own body.
 */
export function enhance(): void {
  const one = <T extends HTMLElement>(selector: string): T => document.querySelector<T>(selector)!;
  const form = one<HTMLFormElement>('form');
  const search = one<HTMLInputElement>('input');
  const list = one('#events');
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
      text: fold(parts.map((part) => part.textContent).join(' ')),
      facets: JSON.parse(element.dataset.facets!) as Record<string, string[]>,
      volume: -Number(element.dataset.volume),
      validity: Number(element.dataset.validity || 2),
    };
  });

  function filter(): void {
    const words = fold(search.value).split(' ');
    let shown = 0;
    for (const { element, text, facets } of rows) {
      const matches =
        words.every((word) => text.includes(word)) &&
        menus.every(({ value, dataset }) => !value || facets[dataset.facet!]!.includes(value));
      if (element.hidden === matches) element.hidden = !matches;
      if (matches) shown++;
    }
    const total = `${rows.length.toLocaleString('en-US')} event${rows.length === 1 ? '' : 's'}`;
    one('[role=status]').textContent =
      shown < rows.length ? `${shown.toLocaleString('en-US')} of ${total}` : total;
    one('#no-match').hidden = shown > 0 || !rows.length;
  }

  function sort(key: '' | 'volume' | 'validity'): void {
    const sorted = key ? [...rows].sort((a, b) => a[key] - b[key]) : rows;
    list.append(...sorted.map(({ element }) => element));
  }

  function openLinked(): void {
    const linked = list.querySelector<HTMLDetailsElement>(':target');
    if (!linked) return;
    if (linked.hidden) for (const control of [search, ...menus]) control.value = '';
    filter();
    linked.open = true;
    linked.scrollIntoView();
  }

  form.hidden = false;
  form.addEventListener('submit', (event) => event.preventDefault());
  form.addEventListener('input', ({ target }) => {
    if (target === one('#order'))
      sort((target as HTMLSelectElement).value as Parameters<typeof sort>[0]);
    else filter();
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
