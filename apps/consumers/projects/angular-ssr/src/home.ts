import { Component } from '@angular/core';
import {
  injectTrack,
  trackConfig,
  TrackEventDirective,
  TrackScopeDirective,
} from '@trackcue/angular';

@Component({
  selector: 'app-home',
  imports: [TrackEventDirective, TrackScopeDirective],
  template: `
    <h1 trackEvent="hero:viewed">Welcome</h1>
    <main [trackScope]="{ area: 'home' }">
      <button [trackEvent]="signup">Sign up</button>
      <section trackEvent="pricing:viewed" [trackData]="{ plan: 'team' }" style="margin-top: 200vh">
        Pricing
      </section>
    </main>
  `,
})
export class Home {
  readonly signup = trackConfig('signup:clicked', { source: 'hero' });

  constructor() {
    injectTrack()('home:created');
  }
}
