import { Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TrackEventDirective } from '@trackcue/angular';
import { Visitor } from '../visitor';

@Component({
  selector: 'app-masthead',
  imports: [RouterLink, TrackEventDirective],
  template: `
    <header class="masthead">
      <a routerLink="/" class="logo">Foolscap</a>
      <span class="tag">Angular</span>
      <nav class="actions">
        @if (visitor.user(); as user) {
          <p>{{ user }}</p>
          <!-- A click is tracked before its handler runs, so this one still has its user. -->
          <button class="plain" trackEvent="signout:clicked" (click)="visitor.signOut()">
            Sign out
          </button>
        } @else {
          <button class="plain" trackEvent="signin:clicked" (click)="visitor.signIn()">
            Sign in
          </button>
          <a
            routerLink="/signup"
            class="button"
            trackEvent="signup:clicked"
            [trackData]="{ source: 'nav' }"
            >Sign up</a
          >
        }
        <span class="cart" role="status"
          >Cart <b>{{ visitor.cart().length }}</b></span
        >
      </nav>
    </header>
  `,
})
export class Masthead {
  protected readonly visitor = inject(Visitor);
}
