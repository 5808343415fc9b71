import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { setupZoneTestEnv } from 'jest-preset-angular/setup-env/zone';
import { TrackEventDirective, TrackScopeDirective } from 'trackcue/angular';
import { withPageViews } from 'trackcue/angular/router';
import { provideTrackingRecorder, TRACKING_RECORDER } from 'trackcue/angular/testing';
import { matchers, viewFor } from 'trackcue/core/testing';
import { HomeComponent } from './home.component';

setupZoneTestEnv();
expect.extend(matchers);

async function openHome() {
  TestBed.configureTestingModule({
    declarations: [HomeComponent],
    imports: [TrackEventDirective, TrackScopeDirective],
    providers: [
      provideRouter([{ path: '', component: HomeComponent }]),
      provideTrackingRecorder({}, withPageViews()),
    ],
  });
  const harness = await RouterTestingHarness.create('/');
  return { home: harness.routeNativeElement!, recorder: TestBed.inject(TRACKING_RECORDER) };
}

test('records a click', async () => {
  const { home, recorder } = await openHome();
  home.querySelector('button')!.click();
  expect(recorder).toHaveTracked('signup:clicked', { area: 'home', source: 'hero' });
});

test('records the page view, then a view', async () => {
  const { home, recorder } = await openHome();
  await viewFor(home.querySelector('section')!, 10);
  expect(recorder).toHaveTrackedFunnel(['page:viewed', 'pricing:viewed']);
});
