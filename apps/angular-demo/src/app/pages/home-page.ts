import { Component, computed, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TrackEventDirective } from '@trackcue/angular';
import { type Order, picks, sortProducts } from 'shop/products';
import { ProductList } from '../components/product-list';
import { SortMenu } from '../components/sort-menu';

@Component({
  selector: 'app-home-page',
  imports: [RouterLink, TrackEventDirective, ProductList, SortMenu],
  template: `
    <section class="hero">
      <h1>Good things for a quiet desk</h1>
      <p>Paper, ink and light, chosen to last.</p>
      <div class="actions">
        <a
          routerLink="/signup"
          class="button primary"
          trackEvent="signup:clicked"
          [trackData]="{ source: 'hero' }"
          >Join the club</a
        >
        <span
          class="tip"
          tabindex="0"
          data-tip="On orders over $40, and always for the club."
          trackEvent="shipping:hovered"
          >Free shipping</span
        >
      </div>
    </section>
    <app-product-list list="picks" heading="Our picks" [products]="picks" />
    <app-product-list list="all" heading="Everything" [products]="products()">
      <app-sort-menu [(order)]="order" />
    </app-product-list>
  `,
})
export class HomePage {
  protected readonly picks = picks;
  protected readonly order = signal<Order>('featured');
  protected readonly products = computed(() => sortProducts(this.order()));
}
