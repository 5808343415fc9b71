import { button, fill, h } from '../host/element';
import type { Host } from '../host/mount-host';
import type { CallLog, Entry } from '../log/call-log';
import type { Coverage } from '../log/coverage';
import type { Overlay } from '../overlay/overlay';
import { createCallsView } from './calls-view';
import { createCoverageView } from './coverage-view';
import { createTabs } from './tabs';
import { count } from './wording';

const SHORTCUT = 'Alt+Shift+K';

interface PanelParts {
  host: Host;
  log: CallLog;
  coverage: Coverage | undefined;
  overlay: Overlay;
  open: boolean;
}

/** The panel, and the button that stands for it while it is closed. */
export function createPanel({ host, log, coverage, overlay, open }: PanelParts): {
  refresh(): void;
} {
  let focusedBefore: Element | null = null;
  const refresh = host.inNextFrame(draw);
  const tabs = createTabs([
    createCallsView(log, overlay, refresh),
    ...(coverage ? [createCoverageView(coverage, overlay)] : []),
  ]);
  const outlines = button({ role: 'switch', 'aria-checked': 'false' }, toggleOutlines, 'Outlines');
  const close = button({ class: 'close', 'aria-label': 'Close', title: 'Close (Esc)' }, toggle);
  const launcher = button(
    { class: 'launcher', title: `Open the inspector (${SHORTCUT})`, 'aria-keyshortcuts': SHORTCUT },
    toggle,
  );
  const panel = h(
    'section',
    { class: 'panel', 'aria-label': 'trackcue inspector' },
    h('header', {}, h('span', { class: 'brand' }, 'trackcue'), tabs.list, outlines, close),
    ...tabs.panes,
  );

  function draw(): void {
    panel.hidden = !open;
    launcher.hidden = open;
    // For an app whose own styles make room for the panel.
    host.element.toggleAttribute('open', open);
    if (open) return tabs.draw();
    const entries = log.entries();
    const problems = entries.filter(isProblem).length;
    fill(
      launcher,
      h('span', { class: 'brand' }, 'trackcue'),
      h('span', { class: 'muted' }, count(entries.length, 'call')),
      problems > 0 && h('span', { class: 'badge invalid' }, count(problems, 'problem')),
    );
  }

  function toggle(): void {
    open = !open;
    const hadFocus = !!host.root.activeElement;
    draw();
    overlay.spotlight(undefined);
    if (open) {
      focusedBefore = hadFocus ? launcher : document.activeElement;
      tabs.focus();
    } else if (hadFocus) {
      (focusedBefore as HTMLElement | null)?.focus();
      if (document.activeElement !== focusedBefore) launcher.focus();
    }
  }

  function toggleOutlines(): void {
    const on = outlines.getAttribute('aria-checked') !== 'true';
    outlines.setAttribute('aria-checked', String(on));
    overlay.outline(on);
  }

  panel.addEventListener('keydown', ({ key, target }) => {
    // In a filter that holds text, Escape empties it.
    if (key === 'Escape' && !(target as HTMLInputElement).value) toggle();
  });
  host.listen('keydown', (event) => {
    if (event.code !== 'KeyK' || !event.altKey || !event.shiftKey) return;
    if (event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    toggle();
  });
  host.root.append(launcher, panel);
  draw();
  return { refresh };
}

function isProblem({ verdict, fates }: Entry): boolean {
  return verdict?.level === 'invalid' || fates.some(({ error }) => error);
}
