// What the platform says about a control. No rule may name a library.

/** Opens or closes something, and says so in `aria-expanded`. */
export const OPENER = '[aria-expanded],[aria-haspopup]';
/** Can be chosen from a list or a menu. */
export const ITEM = '[role=option],[role^=menuitem]';
/** In a list of several choices, being selected says nothing of what Enter would choose. */
export const SELECTED_OPTION =
  '[role=option][aria-selected=true]:not([aria-multiselectable=true] *)';
/** Enter and Space activate it. */
export const BUTTON = `button,[role=button],[role=tab],${ITEM}`;
/** Enter activates it, and Space scrolls the page. */
export const LINK = 'a[href],[role=link]';
/** Space activates it. Whether Enter does depends on who made it. */
export const TOGGLE = '[aria-checked],[type=checkbox],[type=radio]';
export const CONTROL = `${OPENER},${BUTTON},${LINK},${TOGGLE},label,summary,[type=submit]`;

export const POPUP = '[role=listbox],[role=menu],[popover]';
export const POPUP_OWNER =
  '[aria-expanded=true][aria-haspopup],[aria-expanded=true][role=combobox]';

/** Gives a function that tells whether any of the controls has since opened, closed or toggled. */
export function watchState(...controls: Element[]): () => boolean {
  const read = (): string =>
    ['expanded', 'checked', 'selected']
      .map((state) => controls.map((it) => it.getAttribute(`aria-${state}`)))
      .join();
  const before = read();
  return () => read() !== before;
}
