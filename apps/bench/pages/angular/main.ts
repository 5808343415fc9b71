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
import * as peer from './view-peer';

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

const VIEWS = `@for (id of ids(); track id) {
    <div class="row" [trackEvent]="{ event: 'row:viewed', data: { id, revision: revision() } }">
      {{ id }}
    </div>
  }`;

@Component({ selector: 'app-track-view', imports: [TrackEventDirective], template: VIEWS })
class TrackView extends List {}

@Component({ selector: 'app-peer-view', imports: [peer.TrackEventDirective], template: VIEWS })
class PeerView extends List {}

const LISTS: Record<string, Type<List>> = {
  Untracked,
  TrackEvent,
  Angulartics,
  TrackView,
  PeerView,
};

void createApplication({
  providers: [
    provideRouter([{ path: '**', children: [] }]),
    provideTrackingAdapter({ track: record }),
    peer.provideTrackingAdapter({ track: record }),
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
