import { findOnPath, isDisabled } from '../controls';
import { armedOn } from '../tracked';
import { POPUP, POPUP_OWNER } from './roles';

export type Path = readonly EventTarget[];

/** Counts a click if the control has been seen to respond. Takes the gesture's latest event. */
export type ResponseCheck = (latest?: Event) => void;

/** Marks the clicks that this copy of the kit counts. Another copy on the page counts its own. */
export const THIS_COPY = {};

/** Elements, not their events: a press may give a play button the name of a pause button. */
let counted: WeakSet<Element> | undefined;
let awaited: ResponseCheck | undefined;

/** From here on, each element may count one more click. */
export function resetCount(): void {
  counted = awaited = undefined;
}

/** Sets what `checkResponse` runs, for the rest of the gesture. */
export function awaitResponse(check: ResponseCheck): void {
  awaited = check;
}

export function checkResponse(latest?: Event): void {
  awaited?.(latest);
}

export function labelledControl(path: Path): Element | null | undefined {
  return (findOnPath(path, 'label') as HTMLLabelElement | undefined)?.control;
}

/**
 * The elements inside a control that hold all of its text, innermost first. Where a library renders
 * an option or a tab itself, they are all that an app can track.
 */
export function contentOf(control: Element): Path {
  const text = control.textContent.trim();
  const child = [...control.children].find((it) => it.textContent.trim() === text);
  return child ? [...contentOf(child), child] : [];
}

/** A tab is often far wider than its label, so a click beside the label counts for it too. */
function withTabLabel(path: Path): Path {
  const tab = findOnPath(path, '[role=tab]');
  const target = findOnPath(path, '*')!;
  const surroundsLabel = tab && tab.textContent.trim() === target.textContent.trim();
  return surroundsLabel ? [...contentOf(target), ...path] : path;
}

function ownsPopup(node: ParentNode | null): boolean {
  return !!node && ((node as Element).matches?.(POPUP_OWNER) || !!node.querySelector(POPUP_OWNER));
}

/**
 * Takes down the click events declared on a path, with the data that is on screen. The function
 * that it gives sends those which have not yet counted this gesture.
 */
export function prepareClick(clicked: Path): () => void {
  const path = withTabLabel(clicked);
  const done = (counted ??= new WeakSet());
  const found: [Element, (() => void)[]][] = [];
  const control = labelledControl(path);
  let isOutsidePopup: boolean | undefined;
  let holdsSelect: boolean | undefined;
  for (const node of (isDisabled(control ? [control, ...path] : path) ? [] : path) as Element[]) {
    const events = armedOn(node).filter((it) => it.countedBy === THIS_COPY);
    // Choosing an option is no second click on its select, even if the list is inside it. A web
    // component keeps its combobox in its shadow root.
    if (isOutsidePopup && (events.length || node.shadowRoot))
      holdsSelect ||= ownsPopup(node) || ownsPopup(node.shadowRoot);
    if (holdsSelect) done.add(node);
    else if (events.length) found.push([node, events.map((it) => it.prepare())]);
    isOutsidePopup ||= node.matches?.(POPUP);
  }
  return () => {
    for (const [element, sends] of found) {
      if (done.has(element)) continue;
      done.add(element);
      for (const send of sends) send();
    }
  };
}
