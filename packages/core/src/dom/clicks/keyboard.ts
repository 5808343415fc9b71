import { findOnPath } from '../controls';
import { awaitResponse, contentOf, type Path, prepareClick } from './count';
import { BUTTON, ITEM, LINK, OPENER, SELECTED_OPTION, TOGGLE, watchState } from './roles';

/** How long a list takes a space for part of the option's name that is being typed. */
const TYPEAHEAD_MS = 1000;
/** Safari marks the Enter that ends a composition by this code alone. */
const COMPOSING = 229;

let typingUntil = 0;

function pathFrom(node?: Node | null): Path {
  return node ? [node, ...pathFrom(node.parentNode ?? (node as ShadowRoot).host)] : [];
}

function namedBy(element: Element, relation: string): Element | null | undefined {
  const id = element.getAttribute(`aria-${relation}`) ?? '';
  return (element.getRootNode() as Document).getElementById?.(id);
}

/** A search field may name no active option, and take Enter for the one that it shows as selected. */
function awaitChoice(event: KeyboardEvent, field: Element): void {
  const selected = namedBy(field, 'controls')?.querySelector(SELECTED_OPTION);
  if (!selected) return;
  const send = prepareClick(pathFrom(selected));
  awaitResponse(() => event.defaultPrevented && send());
}

/** Counts Enter or Space on a control, which may handle the key itself so that no click follows. */
export function onKeyDown(event: KeyboardEvent, path: Path): void {
  const { key, timeStamp } = event;
  const isSpace = key === ' ';
  // A browser's autofill sends a keydown with no key.
  const isTyping = isSpace ? timeStamp < typingUntil : key?.length === 1;
  typingUntil = isTyping ? timeStamp + TYPEAHEAD_MS : 0;
  const focused = findOnPath(path, '*');
  const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
  const isComposing = event.isComposing || event.keyCode === COMPOSING;
  if (!focused || !(isSpace || key === 'Enter') || isShortcut || isComposing) return;

  const isText = focused.matches(':read-write');
  const isClosed = focused.matches('[aria-expanded=false]');
  const option = !isClosed && namedBy(focused, 'activedescendant');
  // A field's keys can only open its list, or choose from it.
  if (!option && !isClosed && (isText || focused.matches('[role=combobox]'))) {
    if (isText && !isSpace) awaitChoice(event, focused);
    return;
  }

  const control = option || focused;
  const is = (selector: string): boolean => control.matches(selector);
  const send = prepareClick([
    ...(is(BUTTON) ? contentOf(control) : []),
    ...(option ? pathFrom(option) : path),
  ]);
  const mayType = isText && isSpace;
  // These cancel the key also when they ignore it.
  const mayIgnore =
    isTyping ||
    (option ? isSpace && focused.matches('input') : isText) ||
    (!isSpace && is(TOGGLE) && !is(ITEM));
  // At once if possible, so that the click comes before whatever the app's handler sends.
  if (!mayType && !mayIgnore && !is(OPENER) && (is(BUTTON) || is(isSpace ? TOGGLE : LINK)))
    return send();
  const hasChanged = watchState(control, focused);
  awaitResponse(() => {
    if (event.defaultPrevented ? !mayIgnore || hasChanged() : !mayType && hasChanged()) send();
  });
}
