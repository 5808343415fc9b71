import {
  afterEveryRender,
  DestroyRef,
  inject,
  PLATFORM_ID,
  provideEnvironmentInitializer,
} from '@angular/core';
import { type ActivatedRouteSnapshot, NavigationEnd, Router } from '@angular/router';
import { injectTracker, type TrackingFeature } from '@trackcue/angular';
import type { Properties } from '@trackcue/core';
import { createPageViews, recheckViews } from '@trackcue/core/internal';

export interface WithPageViewsOptions {
  /** Gives the page view's name and data, from the deepest active route. */
  describe?(route: ActivatedRouteSnapshot): { name?: string; data?: Properties };
}

/** Sends one page view for each finished navigation, with the new title, before that page's views. */
export function withPageViews(options: WithPageViewsOptions = {}): TrackingFeature {
  return { providers: provideEnvironmentInitializer(() => startPageViews(options)) };
}

function startPageViews({ describe }: WithPageViewsOptions): void {
  if (inject(PLATFORM_ID) !== 'browser') return;
  const router = inject(Router);
  const tracker = injectTracker();
  const pageViews = createPageViews();

  const subscription = router.events.subscribe((event) => {
    if (!(event instanceof NavigationEnd)) return;
    let route = router.routerState.snapshot.root;
    while (route.firstChild) route = route.firstChild;
    const { name, data } = describe?.(route) ?? {};
    // A jump to an anchor is not another page.
    const url = event.urlAfterRedirects.replace(/#.*/, '');
    pageViews.arrive(tracker, url);
    pageViews.settle(() => tracker.page(name, data));
  });

  // `[trackData]` and `[trackScope]` tell nobody of a change, such as the new page's product arriving.
  afterEveryRender(() => recheckViews(tracker));

  inject(DestroyRef).onDestroy(() => {
    subscription.unsubscribe();
    pageViews.cancel();
  });
}
