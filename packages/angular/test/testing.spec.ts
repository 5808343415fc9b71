import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { injectTracker, TrackEventDirective } from '@trackcue/angular';
import { withPageViews } from '@trackcue/angular/router';
import { provideTrackingRecorder, TRACKING_RECORDER } from '@trackcue/angular/testing';
import { enterView, matchers, viewFor, whilePageHidden } from '@trackcue/core/testing';

expect.extend(matchers);

@Component({
  imports: [TrackEventDirective],
  template: `
    <button trackEvent="signup:clicked" [trackData]="{ source: 'hero' }">Sign up</button>
    <abbr trackEvent="help:hovered">?</abbr>
    <section
      [trackEvent]="{ event: 'plans:viewed', view: { threshold: 0.5, dwell: 1000 } }"
    ></section>
  `,
})
class Pricing {}

function render(...args: Parameters<typeof provideTrackingRecorder>) {
  TestBed.configureTestingModule({
    providers: [provideRouter([{ path: '**', children: [] }]), provideTrackingRecorder(...args)],
  });
  const fixture = TestBed.createComponent(Pricing);
  const host: HTMLElement = fixture.nativeElement;
  return { fixture, host, recorder: TestBed.inject(TRACKING_RECORDER) };
}

afterEach(() => jest.useRealTimers());

describe('provideTrackingRecorder', () => {
  it.each(['attached', 'detached before rendering', 'detached after rendering'])(
    'records clicks, hovers and views on a fixture that is %s',
    async (place) => {
      const { fixture, host, recorder } = render();
      if (place === 'detached before rendering') host.remove();
      fixture.detectChanges();
      if (place === 'detached after rendering') host.remove();
      jest.useFakeTimers();

      host.querySelector('button')!.click();
      host.querySelector('abbr')!.dispatchEvent(new MouseEvent('mouseenter'));
      await viewFor(host, 1000, { share: 0.5 });

      expect(recorder.events.map(({ event }) => event)).toEqual([
        'signup:clicked',
        'help:hovered',
        'plans:viewed',
      ]);
    },
  );

  it('counts no view that is too small, too short or hidden, and cleans up', async () => {
    const { fixture, host, recorder } = render();
    fixture.detectChanges();
    jest.useFakeTimers();
    await viewFor(host, 5000, { share: 0.4 });
    await viewFor(host, 999);
    await whilePageHidden(() => viewFor(host, 5000));
    enterView(host);
    fixture.destroy();
    jest.advanceTimersByTime(5000);
    expect(recorder).not.toHaveTracked('plans:viewed');
    expect(typeof IntersectionObserver).toBe('undefined');
  });

  it("takes a Lexicon and a tracker's options", () => {
    const lexicon = { version: 1, events: { 'signup:clicked': { required: ['version'] } } };
    const { fixture, host, recorder } = render({
      lexicon,
      properties: { version: '1' },
      consent: 'pending',
    });
    fixture.detectChanges();
    host.querySelector('button')!.click();
    expect(recorder.calls).toEqual([]);
    TestBed.runInInjectionContext(injectTracker).setConsent('granted');
    expect(recorder).toHaveTracked('signup:clicked', { source: expect.any(String), version: '1' });
    expect(recorder).toMatchLexicon();
  });

  it('takes features', async () => {
    const { recorder } = render({}, withPageViews());
    jest.useFakeTimers();
    await Promise.all([
      TestBed.inject(Router).navigateByUrl('/plans'),
      jest.advanceTimersByTimeAsync(1000),
    ]);
    expect(recorder).toHaveTrackedTimes('page:viewed', 1);
  });

  it('starts afresh for each test, even from shared providers', () => {
    const providers = provideTrackingRecorder();
    TestBed.configureTestingModule({ providers })
      .runInInjectionContext(injectTracker)
      .identify('user-1');
    TestBed.resetTestingModule().configureTestingModule({ providers });
    TestBed.runInInjectionContext(injectTracker).track('later');
    expect(TestBed.inject(TRACKING_RECORDER).calls.map(({ userId }) => userId)).toEqual([
      undefined,
    ]);
  });
});
