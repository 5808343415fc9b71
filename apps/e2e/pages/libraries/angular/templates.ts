// Compiled in the browser, which spares the suite a build of the whole library.
import '@angular/compiler';
import { Component, type ComponentRef, type Provider, type Type } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { provideTrackingAdapter, TrackEventDirective } from '@trackcue/angular';
import * as showcase from '../showcase';

/** Each template may call the showcase's callbacks. */
export async function showTemplates(
  imports: Type<unknown>[],
  templates: Record<string, [showcase.Kind, string]>,
  providers: Provider[] = [],
): Promise<void> {
  const app = await createApplication({
    providers: [provideTrackingAdapter(showcase.adapter), providers],
  });
  let shown: ComponentRef<unknown> | undefined;
  showcase.startShowcase(templates, (name) => {
    const control = Component({
      selector: `app-${name.toLowerCase()}`,
      imports: [imports, showcase.isTracked ? TrackEventDirective : []],
      template: templates[name]![1],
    })(
      class {
        constructor() {
          Object.assign(this, showcase);
        }
      },
    );
    shown?.destroy();
    const host = document.querySelector('main')!.appendChild(document.createElement('div'));
    shown = app.bootstrap(control, host);
  });
}
