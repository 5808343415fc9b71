import { Component, computed, input } from '@angular/core';
import { findProduct, relatedTo } from 'shop/products';
import { AddToCart } from '../components/add-to-cart';
import { ProductList } from '../components/product-list';

@Component({
  selector: 'app-product-page',
  imports: [AddToCart, ProductList],
  template: `
    <article class="detail">
      <div class="art" [attr.data-sku]="sku()"></div>
      <div class="hero">
        <h1>{{ product().name }}</h1>
        <p>{{ product().blurb }}</p>
        <span class="price">\${{ product().price }}</span>
        <app-add-to-cart [product]="product()" />
      </div>
    </article>
    <app-product-list list="related" heading="Goes well with" [products]="related()" />
  `,
})
export class ProductPage {
  readonly sku = input.required<string>();
  protected readonly product = computed(() => findProduct(this.sku())!);
  protected readonly related = computed(() => relatedTo(this.sku()));
}
