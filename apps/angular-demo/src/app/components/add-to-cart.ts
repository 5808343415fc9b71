import { Component, inject, input } from '@angular/core';
import { TrackEventDirective } from '@trackcue/angular';
import type { Product } from 'shop/products';
import { Visitor } from '../visitor';

@Component({
  selector: 'app-add-to-cart',
  imports: [TrackEventDirective],
  template: `
    <button
      trackEvent="add-to-cart:clicked"
      [trackData]="{ sku: product().sku, price: product().price }"
      (click)="visitor.addToCart(product().sku)"
    >
      Add to cart
    </button>
  `,
})
export class AddToCart {
  readonly product = input.required<Product>();
  protected readonly visitor = inject(Visitor);
}
