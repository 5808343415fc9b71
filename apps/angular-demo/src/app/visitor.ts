import { Injectable, signal } from '@angular/core';
import { injectTracker } from '@trackcue/angular';
import type { Properties } from '@trackcue/core';
import { DEMO_USER, savedUser } from 'shop/saved';

@Injectable({ providedIn: 'root' })
export class Visitor {
  private readonly tracker = injectTracker();
  readonly user = signal(savedUser.get());
  readonly cart = signal<string[]>([]);

  signIn(traits?: Properties): void {
    this.user.set(DEMO_USER);
    savedUser.set(DEMO_USER);
    this.tracker.identify(DEMO_USER, traits);
  }

  signOut(): void {
    this.user.set(null);
    savedUser.set(null);
    this.tracker.reset();
  }

  addToCart(sku: string): void {
    this.cart.update((cart) => [...cart, sku]);
  }
}
