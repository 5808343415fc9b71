import { Component } from '@angular/core';
import { TrackEventDirective } from '@trackcue/angular';

/** Wrong on purpose: the Lexicon allows no price below 0. */
@Component({
  selector: 'app-bad-event',
  imports: [TrackEventDirective],
  template: `
    <aside class="mistake">
      <p><b>Wrong on purpose</b> This sends a negative price. See what the inspector says.</p>
      <!-- trackcue-ignore wrong-value -->
      <button trackEvent="add-to-cart:clicked" [trackData]="{ sku: 'voucher', price: -5 }">
        Send an invalid event
      </button>
    </aside>
  `,
})
export class BadEvent {}
