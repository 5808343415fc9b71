import { OVERLAY_CSS } from '../styles/overlay';
import { PANEL_CSS } from '../styles/panel';
import { ROWS_CSS } from '../styles/rows';
import { THEME_CSS } from '../styles/theme';
import { h } from './element';

const TAG = 'trackcue-inspector';
/** An event, so that it reaches an inspector from another copy of this module too. */
const REPLACE = 'trackcue-replace';
/** The classes that keep Mixpanel's and PostHog's autocapture and replay out of an element. */
const VENDOR_OPT_OUTS = 'mp-no-track mp-block ph-no-capture';
/** What an app may listen for on the document: its shortcuts, a click outside its menu. */
const KEPT_INSIDE = 'click auxclick pointerdown mousedown keydown keyup keypress input focusin';

/** The inspector's place in the page. */
export interface Host {
  element: HTMLElement;
  root: ShadowRoot;
  /** Listens on the window, until the inspector is removed. */
  listen<K extends keyof WindowEventMap>(type: K, run: (event: WindowEventMap[K]) => void): void;
  /** Gives a function that runs `draw` in the next frame, however often it is called. */
  inNextFrame(draw: () => void): () => void;
  onRemove(undo: () => void): void;
  remove(): void;
}

export function mountHost(): Host {
  document.querySelector(TAG)?.dispatchEvent(new Event(REPLACE));

  const element = h(TAG as 'div', { class: VENDOR_OPT_OUTS });
  const root = element.attachShadow({ mode: 'open' });
  const undos: (() => void)[] = [() => element.remove()];
  const remove = (): void => undos.splice(0).forEach((undo) => undo());

  // A constructed sheet passes any Content Security Policy; a <style> would need a nonce.
  // A simulated DOM, in an app's unit tests, may have none.
  if (root.adoptedStyleSheets) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync([THEME_CSS, PANEL_CSS, ROWS_CSS, OVERLAY_CSS].join(''));
    root.adoptedStyleSheets = [sheet];
  }
  for (const type of KEPT_INSIDE.split(' ')) {
    root.addEventListener(type, (event) => event.stopPropagation());
  }
  element.addEventListener(REPLACE, remove);
  // Beside <body>, not in it: no tracked element is then an ancestor, to count our clicks.
  document.documentElement.append(element);

  return {
    element,
    root,
    remove,
    onRemove: (undo) => void undos.push(undo),
    listen(type, run) {
      addEventListener(type, run, true);
      undos.push(() => removeEventListener(type, run, true));
    },
    inNextFrame(draw) {
      let frame: number | undefined;
      undos.push(() => frame && cancelAnimationFrame(frame));
      return () => {
        frame ??= window.requestAnimationFrame?.(() => {
          frame = undefined;
          draw();
        });
      };
    },
  };
}
