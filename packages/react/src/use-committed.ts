import { useInsertionEffect, useRef } from 'react';

/** A ref to the value of the render that is on screen, current before any other effect runs. */
export function useCommitted<T>(value: T): { readonly current: T } {
  const ref = useRef(value);
  useInsertionEffect(() => {
    ref.current = value;
  });
  return ref;
}
