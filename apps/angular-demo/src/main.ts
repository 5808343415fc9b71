import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, withComponentInputBinding, withInMemoryScrolling } from '@angular/router';
import { provideTrackingAdapter } from '@trackcue/angular';
import { withPageViews } from '@trackcue/angular/router';
import { inspect } from '@trackcue/inspector';
import lexicon from 'shop/lexicon.json';
import { createShopTracker } from 'shop/tracking/tracker';
import { App } from './app/app';
import { routes } from './app/routes';

const tracker = createShopTracker('angular');

// The demo always shows it. In your app, guard it with `ngDevMode`: see docs/inspector.md.
inspect(tracker, { lexicon, open: innerWidth >= 1000 });

bootstrapApplication(App, {
  providers: [
    provideTrackingAdapter(tracker, withPageViews()),
    provideRouter(
      routes,
      withComponentInputBinding(),
      withInMemoryScrolling({ scrollPositionRestoration: 'enabled' }),
    ),
  ],
}).catch(console.error);
