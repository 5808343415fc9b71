import { Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { trackConfig, TrackEventDirective, TrackScopeDirective } from '@trackcue/angular';
import type { Product } from 'shop/products';
import { AddToCart } from './add-to-cart';

@Component({
  selector: 'app-product-list',
  imports: [RouterLink, TrackEventDirective, TrackScopeDirective, AddToCart],
  template: `
    <section class="products">
      <header>
        <h2>{{ heading() }}</h2>
        <ng-content />
      </header>
      <!-- Every event inside the scope says which list it came from. -->
      <ul [trackScope]="{ list: list() }">
        @for (product of products(); track product.sku) {
          @let sku = product.sku;
          <!-- With onceKey, a product that stands in two lists is counted once on each page. -->
          <li
            class="card"
            [trackEvent]="
              trackConfig('product:viewed', { sku }, { onceKey: sku, view: { threshold: 0.5 } })
            "
          >
            <a [routerLink]="['/products', sku]" trackEvent="product:clicked" [trackData]="{ sku }">
              <div class="art" [attr.data-sku]="sku"></div>
              <h3>{{ product.name }}</h3>
            </a>
            <div class="actions">
              <p>\${{ product.price }}</p>
              <app-add-to-cart [product]="product" />
            </div>
          </li>
        }
      </ul>
    </section>
  `,
})
export class ProductList {
  readonly list = input.required<'picks' | 'all' | 'related'>();
  readonly heading = input.required<string>();
  readonly products = input.required<Product[]>();
  protected readonly trackConfig = trackConfig;
}
