import {
  afterEveryRender,
  Component,
  Directive,
  importProvidersFrom,
  input,
  type Type,
} from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { provideTrackingAdapter, TrackEventDirective } from '@trackcue/angular';
import { Angulartics2, Angulartics2Module, Angulartics2OnModule } from 'angulartics2';
import { record, startPage, variant } from '../page';
import { OnFirstView } from './on-first-view';

@Directive()
abstract class List {
  readonly ids = input<number[]>([]);
  readonly revision = input(0);
}

@Component({
  selector: 'app-untracked',
  template: `@for (id of ids(); track id) {
    <div class="row">{{ id }}</div>
  }`,
})
class Untracked extends List {}

@Component({
  selector: 'app-track-event',
  imports: [TrackEventDirective],
  template: `@for (id of ids(); track id) {
    <div class="row" trackEvent="row:clicked" [trackData]="{ id, revision: revision() }">
      {{ id }}
    </div>
  }`,
})
class TrackEvent extends List {}

@Component({
  selector: 'app-angulartics',
  imports: [Angulartics2OnModule],
  template: `@for (id of ids(); track id) {
    <div
      class="row"
      angulartics2On="click"
      angularticsAction="row:clicked"
      [angularticsProperties]="{ id, revision: revision() }"
    >
      {{ id }}
    </div>
  }`,
})
class Angulartics extends List {}

@Component({
  selector: 'app-track-view',
  imports: [TrackEventDirective],
  template: `@for (id of ids(); track id) {
    <div class="row" [trackEvent]="{ event: 'row:viewed', data: { id, revision: revision() } }">
      {{ id }}
    </div>
  }`,
})
class TrackView extends List {}

@Component({
  selector: 'app-own-observer',
  imports: [OnFirstView],
  template: `@for (id of ids(); track id) {
    <div class="row" [appOnFirstView]="{ id, revision: revision() }">{{ id }}</div>
  }`,
})
class OwnObserver extends List {}

const LISTS: Record<string, Type<List>> = {
  Untracked,
  TrackEvent,
  Angulartics,
  TrackView,
  OwnObserver,
};

void createApplication({
  providers: [
    provideRouter([{ path: '**', children: [] }]),
    provideTrackingAdapter({ track: record }),
    importProvidersFrom(Angulartics2Module.forRoot()),
  ],
}).then((app) => {
  app.injector.get(Angulartics2).eventTrack.subscribe(record);
  const list = app.bootstrap(
    LISTS[variant]!,
    document.body.appendChild(document.createElement('div')),
  );
  let ids: number[] = [];
  startPage((count, revision) => {
    if (count !== ids.length) ids = [...Array(count).keys()];
    list.setInput('ids', ids);
    list.setInput('revision', revision);
    app.tick();
  });
  afterEveryRender(() => window.bench.passes++, { injector: app.injector });
});
