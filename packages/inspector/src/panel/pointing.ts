import type { Overlay, Spotlight } from '../overlay/overlay';

/** Shows a row's elements on the page while the pointer or the keyboard is on the row. */
export function spotlightFrom(
  row: HTMLElement,
  overlay: Overlay,
  find: () => Spotlight | undefined,
): void {
  const show = (): void => overlay.spotlight(find());
  const hide = (): void => overlay.spotlight(undefined);
  row.addEventListener('pointerenter', show);
  row.addEventListener('focusin', show);
  // A finger leaves as soon as it is lifted; the row that it tapped keeps the focus.
  row.addEventListener('pointerleave', ({ pointerType }) => pointerType === 'touch' || hide());
  row.addEventListener('focusout', hide);
}
