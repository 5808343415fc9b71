import { Component } from '@angular/core';
import { provideClientHydration } from '@angular/platform-browser';
import { provideRouter, RouterOutlet } from '@angular/router';
import { provideTrackingAdapter } from '@trackcue/angular';
import { withPageViews } from '@trackcue/angular/router';
import { Home } from './home';
import { tracker } from './tracker';

@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
export class App {}

export const providers = [
  provideClientHydration(),
  provideRouter([{ path: '', component: Home }]),
  provideTrackingAdapter(tracker, withPageViews()),
];
