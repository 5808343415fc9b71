import { button, h } from '../host/element';
import { moveWithArrows } from './arrow-keys';

export interface View {
  name: string;
  content: Node[];
  draw(): void;
}

export interface Tabs {
  list: HTMLElement;
  panes: HTMLElement[];
  /** Draws the view that is showing. */
  draw(): void;
  focus(): void;
}

export function createTabs(views: View[]): Tabs {
  let current = 0;
  const panes = views.map(({ name, content }) =>
    h('div', { role: 'tabpanel', id: name, 'aria-label': name }, ...content),
  );
  const tabs = views.map(({ name }, index) => {
    const tab = button({ role: 'tab', 'aria-controls': name }, () => select(index), name);
    tab.addEventListener('focus', () => select(index));
    return tab;
  });
  const list = h('div', { role: 'tablist' }, ...tabs);
  const draw = (): void => views[current]!.draw();

  function select(index: number): void {
    current = index;
    tabs.forEach((tab, at) => {
      tab.setAttribute('aria-selected', String(at === index));
      tab.tabIndex = at === index ? 0 : -1;
      panes[at]!.hidden = at !== index;
    });
    draw();
  }

  moveWithArrows(list, 'button', ['ArrowLeft', 'ArrowRight']);
  select(0);
  return { list, panes, draw, focus: () => tabs[current]!.focus() };
}
