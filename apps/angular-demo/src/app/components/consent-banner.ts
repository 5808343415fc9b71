import { Component, signal } from '@angular/core';
import { injectTracker } from '@trackcue/angular';
import { type Consent, savedConsent } from 'shop/saved';

@Component({
  selector: 'app-consent-banner',
  template: `
    <button class="plain" (click)="isAsking.set(true)">Privacy choices</button>
    @if (isAsking()) {
      <aside class="consent" aria-label="Consent">
        <p>
          <b>May we measure your visit?</b> Until you choose, events wait in this page and no SDK is
          loaded.
        </p>
        <div class="actions">
          <button (click)="choose('granted')">Allow</button>
          <button (click)="choose('denied')">Decline</button>
        </div>
      </aside>
    }
  `,
})
export class ConsentBanner {
  private readonly tracker = injectTracker();
  protected readonly isAsking = signal(!savedConsent.get());

  protected choose(consent: Consent): void {
    this.tracker.setConsent(consent);
    savedConsent.set(consent);
    this.isAsking.set(false);
  }
}
