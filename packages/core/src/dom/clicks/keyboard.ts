import { findOnPath } from '../controls';
import { awaitResponse, type Path, prepareClick } from './count';
import { BUTTON, ITEM, LINK, OPENER, TOGGLE, watchState } from './roles';

/** How long a list takes a space for part of the option's name that is being typed. */
const TYPEAHEAD_MS = 1000;

let typingUntil = 0;

function pathFrom(node?: Node | null): Path {
  return node ? [node, ...pathFrom(node.parentNode ?? (node as ShadowRoot).host)] : [];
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
  if (!focused || !(isSpace || key === 'Enter') || isShortcut || event.isComposing) return;

  const option =
    !focused.matches('[aria-expanded=false]') &&
    (focused.getRootNode() as Document).getElementById?.(
      focused.getAttribute('aria-activedescendant') ?? '',
    );
  if (focused.matches(':read-write') && (isSpace || !option)) return;

  const control = option || focused;
  const send = prepareClick(option ? pathFrom(option) : path);
  // These cancel the key also when they ignore it.
  const mayIgnore = isTyping || (!isSpace && control.matches(TOGGLE) && !control.matches(ITEM));
  // At once if possible, so that the click comes before whatever the app's handler sends.
  if (
    !mayIgnore &&
    !control.matches(OPENER) &&
    control.matches(`${BUTTON},${isSpace ? TOGGLE : LINK}`)
  )
    return send();
  const hasChanged = watchState(control);
  awaitResponse(() => (hasChanged() || (!mayIgnore && event.defaultPrevented)) && send());
}
