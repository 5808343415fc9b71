import type { Properties, Tracker, TrackingAdapter } from '@trackcue/core';
import { TrackBinding } from '@trackcue/core/dom';
import { internalsOf, pageGlobals, recheckViews, toTracker } from '@trackcue/core/internal';
import {
  createElement,
  type ReactElement,
  type ReactNode,
  useInsertionEffect,
  useMemo,
} from 'react';
import { type Source, SourceContext, useSource } from './context';
import { useCommitted } from './use-committed';
import { useEarlyEffect } from './use-early-effect';

export interface TrackingProviderProps {
  /** A tracker, or a bare adapter, which gets a tracker of its own. Create it outside render. */
  adapter: TrackingAdapter | null | undefined;
  children?: ReactNode;
}

const started = /* @__PURE__ */ new WeakMap<TrackingAdapter, Tracker>();

let onStart: ((tracker: Tracker) => void) | undefined;

/** Has each provider call `listener` when it mounts, before any view can be sent. */
export function onProviderStart(listener: typeof onStart): void {
  onStart = listener;
}

function trackerFor(adapter: TrackingProviderProps['adapter']): Tracker {
  if (!adapter || !pageGlobals()) return toTracker();
  // React may render twice, or throw a render away, and the adapter must start only once.
  const tracker = started.get(adapter) ?? toTracker(adapter);
  started.set(adapter, tracker);
  return tracker;
}

/** Sends the events declared inside it to `adapter`. On a server it sends nothing. */
export function TrackingProvider({ adapter, children }: TrackingProviderProps): ReactElement {
  const value = useMemo(() => ({ tracker: trackerFor(adapter), Binding: TrackBinding }), [adapter]);
  // A bare adapter's `onceKey`s end with its provider, so that one test cannot silence the next.
  // This is the one kind of effect that StrictMode does not run twice.
  useInsertionEffect(
    () => () => {
      if (value.tracker !== adapter) internalsOf(value.tracker).onceKeys.clear();
    },
    [value, adapter],
  );
  useEarlyEffect(() => onStart?.(value.tracker), [value]);
  return createElement(SourceContext.Provider, { value }, children);
}

export interface TrackScopeProps {
  data: Properties | null | undefined;
  children?: ReactNode;
}

/** Adds `data` to every event declared inside it, under the event's own. */
export function TrackScope({ data, children }: TrackScopeProps): ReactElement {
  const parent = useSource();
  const committed = useCommitted(data);
  const value = useMemo(
    (): Source => ({
      get tracker() {
        return parent.tracker;
      },
      parent,
      Binding: parent.Binding,
      get data() {
        return committed.current;
      },
    }),
    [parent, committed],
  );
  useInsertionEffect(() => recheckViews(parent.tracker), [parent, data]);
  return createElement(SourceContext.Provider, { value }, children);
}
