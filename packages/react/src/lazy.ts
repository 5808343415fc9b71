import { Children, isValidElement, type ReactElement, type ReactNode } from 'react';

/** A Server Component's child may arrive as a lazy node, on the server or in the browser alone. */
export function resolveLazy(child: ReactNode): ReactNode {
  return (child as { _payload?: unknown } | undefined)?._payload && !isValidElement(child)
    ? singleOrAll(Children.toArray(child))
    : child;
}

const singleOrAll = (nodes: ReactNode[]): ReactNode => (nodes.length > 1 ? nodes : nodes[0]);

/**
 * An element from a Server Component has a lazy type in the place of a client component. React has
 * no public way to read one. This suspends while it loads, as rendering the element would.
 */
export function resolveType({ type }: ReactElement): unknown {
  const lazy = type as { _init?(payload: unknown): unknown; _payload?: unknown };
  return lazy._init ? lazy._init(lazy._payload) : type;
}
