import { useEffect, useLayoutEffect } from 'react';

/** A layout effect, except on a server, where React 18 warns of one. */
export const useEarlyEffect: typeof useEffect = (effect, deps) =>
  (typeof window === 'undefined' ? useEffect : useLayoutEffect)(effect, deps);
