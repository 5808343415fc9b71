import { Component, NgModule } from '@angular/core';
import { BrowserModule } from '@angular/platform-browser';
import { RouterModule } from '@angular/router';
import { provideTrackingAdapter, TrackEventDirective, TrackScopeDirective } from 'trackcue/angular';
import { withPageViews } from 'trackcue/angular/router';
import { HomeComponent } from './home.component';
import { tracker } from './tracker';

@Component({ selector: 'app-root', standalone: false, template: '<router-outlet />' })
export class AppComponent {}

@NgModule({
  declarations: [AppComponent, HomeComponent],
  imports: [
    BrowserModule,
    RouterModule.forRoot([{ path: '', component: HomeComponent }]),
    TrackEventDirective,
    TrackScopeDirective,
  ],
  providers: [provideTrackingAdapter(tracker, withPageViews())],
  bootstrap: [AppComponent],
})
export class AppModule {}
