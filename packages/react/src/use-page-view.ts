import type { Properties } from '@trackcue/core';
import { createPageViews } from '@trackcue/core/internal';
import { useEffect, useState } from 'react';
import { holdViewsWhileHydrating } from './hydration';
import { onProviderStart } from './provider';
import { useCommitted } from './use-committed';
import { useEarlyEffect } from './use-early-effect';
import { useTracker } from './use-track';

/** A URL as text, or a router's location. Nothing is sent while it is null or undefined. */
export type PageLocation =
  string | { pathname: string; search?: unknown; searchStr?: string } | null | undefined;

function toUrl(location: PageLocation): string | undefined {
  if (typeof location !== 'object') return location;
  // TanStack Router parses `search`, and keeps its text in `searchStr`.
  return location
    ? location.pathname + String(location.searchStr ?? location.search ?? '')
    : undefined;
}

function setUpPageViews(): typeof createPageViews {
  onProviderStart(holdViewsWhileHydrating);
  return createPageViews;
}

// Marked pure so that a bundler drops it with the hook: without page views, no view need wait.
const startPageViews = /* @__PURE__ */ setUpPageViews();

/** Sends one page view for each finished navigation, with the new title, before that page's views. */
export function usePageView(location: PageLocation, name?: string, data?: Properties): void {
  const tracker = useTracker();
  const url = toUrl(location);
  const details = useCommitted([name, data] as const);
  const [pageViews] = useState(startPageViews);
  // Before the page's own passive effects.
  useEarlyEffect(() => {
    if (url === undefined) return;
    pageViews.arrive(tracker, url);
    return pageViews.cancel;
  }, [tracker, url, pageViews]);
  useEffect(() => {
    if (url !== undefined) pageViews.settle(() => tracker.page(...details.current));
  }, [tracker, url, details, pageViews]);
}
