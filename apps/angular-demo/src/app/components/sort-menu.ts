import { Component, model } from '@angular/core';
import { MatMenuModule } from '@angular/material/menu';
import { TrackEventDirective } from '@trackcue/angular';
import { type Order, orders } from 'shop/products';

@Component({
  selector: 'app-sort-menu',
  imports: [MatMenuModule, TrackEventDirective],
  template: `
    <button trackEvent="sort-menu:clicked" [matMenuTriggerFor]="menu">Sort by {{ order() }}</button>
    <mat-menu #menu class="menu" xPosition="before">
      @for (choice of orders; track choice) {
        <button
          mat-menu-item
          trackEvent="sort:clicked"
          [trackData]="{ order: choice }"
          (click)="order.set(choice)"
        >
          {{ choice }}
        </button>
      }
    </mat-menu>
  `,
})
export class SortMenu {
  readonly order = model.required<Order>();
  protected readonly orders = orders;
}
