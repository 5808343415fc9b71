import { Component, inject, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectTrack, TrackEventDirective } from '@trackcue/angular';
import { Visitor } from '../visitor';

/** A funnel: signup:clicked, then signup-step:viewed for each step, then signup:completed. */
@Component({
  selector: 'app-signup-page',
  imports: [RouterLink, TrackEventDirective],
  template: `
    @switch (step()) {
      @case ('email') {
        <form
          class="signup"
          trackEvent="signup-step:viewed"
          [trackData]="{ step: 'email' }"
          (submit)="$event.preventDefault(); step.set('plan')"
        >
          <small>Step 1 of 2</small>
          <h1>Create your account</h1>
          <label>E-mail <input type="email" value="user-1@example.com" required /></label>
          <button class="primary">Continue</button>
        </form>
      }
      @case ('plan') {
        <section class="signup" trackEvent="signup-step:viewed" [trackData]="{ step: 'plan' }">
          <small>Step 2 of 2</small>
          <h1>Pick a plan</h1>
          <button class="plan" (click)="complete('free')">
            <b>Free</b> Your orders in one place.
          </button>
          <button class="plan" (click)="complete('club')">
            <b>Club</b> Free shipping, for $4 a month.
          </button>
        </section>
      }
      @case ('done') {
        <section class="signup">
          <h1>Welcome to Foolscap</h1>
          <p>You are signed in, and your events now carry your id.</p>
          <a routerLink="/" class="button primary">Back to the shop</a>
        </section>
      }
    }
  `,
})
export class SignupPage {
  private readonly track = injectTrack();
  private readonly visitor = inject(Visitor);
  protected readonly step = signal<'email' | 'plan' | 'done'>('email');

  protected complete(plan: 'free' | 'club'): void {
    this.visitor.signIn({ plan });
    this.track('signup:completed', { plan });
    this.step.set('done');
  }
}
