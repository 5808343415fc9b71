import { cloneElement, type ReactElement } from 'react';
import type { AnyRef } from './refs';

export interface Props {
  [name: string]: unknown;
  ref?: AnyRef;
}

const OWN = /* @__PURE__ */ new Set([
  'event',
  'data',
  'once',
  'onceKey',
  'trigger',
  'view',
  'disabled',
  'as',
  'children',
  'outer',
]);

/**
 * Tells `<Track>`'s own props from those of a parent that cloned it. Gives undefined where there
 * are none of the second kind.
 *
 * A name such as `disabled` may be either's. JSX puts `children` last and cloning appends, so what
 * follows `children` is the parent's. A spread can give that order too, which is why it counts only
 * beside some prop that cannot be `<Track>`'s, and with `event` in its usual place.
 */
export function splitProps<P extends object>(props: P): [own: P, fromParent: Props] | undefined {
  if (!hasForeignProp(props)) return undefined;
  const names = Object.keys(props);
  const end = names.indexOf('children');
  const isInOrder = end > names.indexOf('event');
  const own: Props = {};
  const fromParent: Props = {};
  names.forEach((name, index) => {
    const isAppended = isInOrder && index > end && name !== 'outer';
    (OWN.has(name) && !isAppended ? own : fromParent)[name] = (props as Props)[name];
  });
  return [own as P, fromParent];
}

function hasForeignProp(props: object): boolean {
  for (const name in props) if (!OWN.has(name)) return true;
  return false;
}

/**
 * Gives a child its parent's props under its own, as the libraries that clone would have: both
 * handlers run, the child's first, and classes and styles add up. `ref` replaces both their refs.
 */
export function handOn(
  child: ReactElement<Props>,
  fromParent: Props | undefined,
  ref: AnyRef,
): ReactElement {
  const merged: Props = {};
  for (const name in fromParent) {
    if (name !== 'ref') merged[name] = mergeProp(name, fromParent[name], child.props[name]);
  }
  if (ref) merged.ref = ref;
  return cloneElement(child, merged);
}

function mergeProp(name: string, theirs: unknown, own: unknown): unknown {
  const type = typeof own;
  if (type === 'undefined') return theirs;
  if (!theirs) return own;
  if (/^on[A-Z]/.test(name) && typeof theirs === 'function') {
    return (...args: unknown[]) => {
      if (typeof own === 'function') own(...args);
      return theirs(...args);
    };
  }
  if (name === 'className' && type !== 'function') return own ? `${theirs} ${own}` : theirs;
  return name === 'style' && type === 'object' ? { ...theirs, ...(own as object) } : own;
}
