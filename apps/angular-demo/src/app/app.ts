import { Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { BadEvent } from './components/bad-event';
import { ConsentBanner } from './components/consent-banner';
import { Masthead } from './components/masthead';

@Component({
  selector: 'app-root',
  imports: [RouterOutlet, BadEvent, ConsentBanner, Masthead],
  template: `
    <app-masthead />
    <main><router-outlet /></main>
    <footer class="colophon">
      <app-bad-event />
      <div class="actions">
        <p>A demo of trackcue. Nothing here is for sale.</p>
        <app-consent-banner />
      </div>
    </footer>
  `,
})
export class App {}
