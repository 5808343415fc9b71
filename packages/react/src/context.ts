import type { Tracker } from '@trackcue/core';
import type { TrackBinding, TrackSource } from '@trackcue/core/dom';
import { INTERNALS } from '@trackcue/core/internal';
import { type Context, createContext, useContext } from 'react';

/** A scope's source keeps its identity while its data changes, so that nothing re-renders. */
export interface Source extends TrackSource {
  readonly tracker: Tracker;
  /**
   * The provider brings the counting rules. So a component library that ships `<Track>` adds no
   * listener, and few bytes, to an app that has no provider.
   */
  readonly Binding?: typeof TrackBinding;
}

type Contexts = WeakMap<typeof createContext, Context<Source | null>>;

// An app may load both the ESM and the CommonJS build, which must find the same context. There
// is one for each copy of React, as a context cannot be shared between two.
function sharedContext(): Context<Source | null> {
  const holder = globalThis as unknown as Record<symbol, Contexts | undefined>;
  const contexts = (holder[Symbol.for('trackcue.react')] ??= new WeakMap());
  if (!contexts.has(createContext)) contexts.set(createContext, createContext<Source | null>(null));
  return contexts.get(createContext)!;
}

export const SourceContext = /* @__PURE__ */ sharedContext();

/** All that the bindings ask of a tracker. A real one would put its whole code in the bundle. */
export const NO_TRACKER = /* @__PURE__ */ createNoTracker();

function createNoTracker(): Tracker {
  return {
    [INTERNALS]: { track() {}, describe() {}, onceKeys: new Set(), sentViews: new Set() },
  } as never;
}

/** Where events go with no provider above: nowhere, until `useTracker` needs a real tracker. */
export const unprovided = { tracker: NO_TRACKER };

export function useSource(): Source {
  return useContext(SourceContext) ?? unprovided;
}
