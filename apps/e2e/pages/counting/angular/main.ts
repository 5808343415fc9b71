import {
  afterEveryRender,
  Component,
  inject,
  input,
  provideZoneChangeDetection,
} from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import {
  ActivatedRoute,
  provideRouter,
  Router,
  RouterOutlet,
  withComponentInputBinding,
} from '@angular/router';
import { provideTrackingAdapter, TrackEventDirective } from '@trackcue/angular';
import { withPageViews } from '@trackcue/angular/router';
import { createMountPoint, startTracker } from '../scene';
import { Nodes } from './nodes';

@Component({
  selector: 'app-page',
  imports: [TrackEventDirective],
  template: `<h1 [trackEvent]="title + ':viewed'">{{ title }}</h1>`,
})
class Page {
  protected readonly title = inject(ActivatedRoute).snapshot.title;
}

@Component({
  selector: 'app-product',
  imports: [TrackEventDirective],
  template: `<h1 trackEvent="product:viewed" [trackData]="{ id: id() }">Product</h1>`,
})
class Product {
  readonly id = input<string>();
}

@Component({ selector: 'app-pages', imports: [RouterOutlet], template: '<router-outlet />' })
class Pages {}

const routes = [
  { path: 'pages/home', component: Page, title: 'Home' },
  { path: 'pages/about', component: Page, title: 'About' },
  { path: 'pages/product/:id', component: Product },
  { path: 'pages/old', redirectTo: 'pages/about' },
];

async function start(): Promise<void> {
  const withZone = 'withZone' in window;
  const withRouter = location.pathname.startsWith('/pages');
  if (withZone) await import('./zone');
  const tracker = startTracker();
  const app = await createApplication({
    providers: [
      withZone ? provideZoneChangeDetection() : [],
      withRouter
        ? [
            provideRouter(routes, withComponentInputBinding()),
            provideTrackingAdapter(tracker, withPageViews()),
          ]
        : provideTrackingAdapter(tracker),
    ],
  });
  if (withRouter) {
    app.bootstrap(Pages, createMountPoint());
    window.go = (url) => app.injector.get(Router).navigateByUrl(url);
    return;
  }
  const nodes = app.bootstrap(Nodes, createMountPoint());
  afterEveryRender(() => window.renders++, { injector: app.injector });
  window.show = (scene) => {
    nodes.setInput('nodes', scene);
    app.tick();
  };
}

void start();
