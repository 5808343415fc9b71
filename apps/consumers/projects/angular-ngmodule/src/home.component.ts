import { Component } from '@angular/core';
import { trackConfig } from 'trackcue/angular';

@Component({
  selector: 'app-home',
  standalone: false,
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
export class HomeComponent {
  readonly signup = trackConfig('signup:clicked', { source: 'hero' });
}
