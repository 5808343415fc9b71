// For development only: each call is guarded, so that the app's bundler drops this file.
import { warn } from '@trackcue/core/internal';
import { Fragment, isValidElement, type ReactNode } from 'react';
import type { Props } from './parent-props';
import { isElement } from './refs';

const USE_TRACKED = 'Write tracked(<Child />, { event }) in its place, which adds nothing.';

/** Parents that take only certain children, or that find theirs by position. */
const STRICT_PARENTS =
  'table,thead,tbody,tfoot,tr,ul,ol,picture,[role=tablist],[role=listbox],[role=menu],[role=menubar],[role=list],[role=row]';

/** Reading the style sheets is slow, so the first row of a list speaks for all. */
const checked = /* @__PURE__ */ new Set<string>();

export function warnOfWrapper(event: string, wrapper: Element): void {
  const parent = wrapper.parentElement;
  const place = `${event} ${parent?.localName} ${parent?.className}`;
  if (!parent || checked.has(place)) return;
  checked.add(place);
  const subject = `<Track event="${event}"> puts a <${wrapper.localName}> around its child`;
  if (wrapper.localName === 'span' && parent.matches(STRICT_PARENTS)) {
    const role = parent.hasAttribute('role') ? ` role="${parent.getAttribute('role')}"` : '';
    return warn(
      `${subject}, which does not belong in a <${parent.localName}${role}>. ${USE_TRACKED}`,
    );
  }
  const selector = selectorsOf(wrapper).find((it) => isCutOff(it, wrapper));
  if (selector) warn(`${subject}, so the CSS rule "${selector}" misses it. ${USE_TRACKED}`);
}

function selectorsOf({ ownerDocument }: Element): string[] {
  const within = (holder: object): string[] => {
    try {
      const { selectorText, cssRules = [] } = holder as Partial<CSSStyleRule>;
      // Commas inside brackets part no selectors.
      return [...(selectorText?.split(/,(?![^([]*[)\]])/) ?? []), ...[...cssRules].flatMap(within)];
    } catch {
      // A sheet from another origin cannot be read.
      return [];
    }
  };
  return [...ownerDocument.styleSheets].flatMap(within).map((it) => it.trim());
}

/** Whether a selector with `>`, `+` or `~` would reach the child, were the wrapper not between. */
function isCutOff(selector: string, wrapper: Element): boolean {
  const [, path, last] = /^(.*[>+~])\s*([^\s>+~]+)$/.exec(selector) ?? [];
  const child = wrapper.firstElementChild;
  if (!child || !last) return false;
  try {
    // The child is always the first and the last in its wrapper, so its place is the wrapper's.
    const place = last.match(/:(first|last)-child/g)?.join('') ?? '';
    return wrapper.matches(`${path} *${place}`) && child.matches(last) && !child.matches(selector);
  } catch {
    return false;
  }
}

export function warnOfParent(event: string, fromParent: Props, child: ReactNode): void {
  const subject = `The parent of <Track event="${event}">`;
  if (!isValidElement<Props>(child) || child.type === Fragment) {
    // Around text, the wrapper serves as the element that the parent asked for.
    if (fromParent.ref && ![child].flat().some(isValidElement)) return;
    const names = Object.keys(fromParent).join(', ');
    warn(
      `${subject} gives it props (${names}) that only a single child element can take. ${USE_TRACKED}`,
    );
  } else if (
    'value' in fromParent &&
    (child.props.value ?? fromParent.value) !== fromParent.value
  ) {
    warn(
      `${subject} reads its children's props, and cannot see this one's \`value\`. ${USE_TRACKED}`,
    );
  }
}

/** Under `render={<Track><button /></Track>}`, the parent drops its label for `<Track>`'s children. */
export function warnOfLostLabel(event: string, node: unknown): void {
  if (
    isElement(node) &&
    node.matches(':is(a,button):empty:not([aria-label],[aria-labelledby],[title])')
  ) {
    warn(
      `The child of <Track event="${event}"> is empty: a parent cannot give it children through <Track>. ${USE_TRACKED}`,
    );
  }
}

export function warnOfUnrendered(event: string | undefined): void {
  warn(
    `"${event}" is not sent: the parent takes the tracked element's props, and never renders it. Track its label, or call \`track\` from the parent's callback.`,
  );
}

/** `node` is what a component has given the ref, by the time that it has mounted. */
export function warnOfMissingElement(event: string, type: unknown, node: unknown): void {
  // One made by `forwardRef` does take a ref, and may fill it later, as a closed list's options do.
  if (node ? isElement(node) : typeof type === 'object') return;
  warn(
    `"${event}" has no element, so it is not sent. Make the tracked component pass its \`ref\` to a DOM element, or track an element inside it.`,
  );
}
