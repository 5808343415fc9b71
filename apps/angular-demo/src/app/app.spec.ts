import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { provideTrackingRecorder, TRACKING_RECORDER } from '@trackcue/angular/testing';
import type { ConsentState } from '@trackcue/core';
import { enterView } from '@trackcue/core/testing';
import lexicon from 'shop/lexicon.json';
import { App } from './app';
import { routes } from './routes';

async function openShop(consent: ConsentState = 'granted') {
  TestBed.configureTestingModule({
    providers: [
      provideRouter(routes),
      provideTrackingRecorder({ lexicon, properties: { framework: 'angular' }, consent }),
    ],
  });
  const fixture = TestBed.createComponent(App);
  const page: HTMLElement = fixture.nativeElement;
  await TestBed.inject(Router).navigateByUrl('/');
  await fixture.whenStable();

  async function click(text: string) {
    const controls = Array.from(page.querySelectorAll<HTMLElement>('a, button'));
    controls.find((control) => control.textContent.trim().startsWith(text))!.click();
    await fixture.whenStable();
  }
  return { page, click, recorder: TestBed.inject(TRACKING_RECORDER) };
}

test('signing up goes through the funnel', async () => {
  const { page, click, recorder } = await openShop();

  await click('Join the club');
  enterView(page);
  await click('Continue');
  enterView(page);
  await click('Club');

  expect(recorder).toHaveTrackedFunnel(
    [
      { event: 'signup:clicked', data: { source: 'hero' } },
      { event: 'signup-step:viewed', data: { step: 'email' } },
      { event: 'signup-step:viewed', data: { step: 'plan' } },
      'signup:completed',
    ],
    { order: 'strict' },
  );
  expect(recorder.profile).toEqual({ plan: 'club' });
  expect(recorder).toMatchLexicon();
});

test('signing out is the last thing that the user does', async () => {
  const { click, recorder } = await openShop();

  await click('Sign in');
  await click('Sign out');

  expect(recorder.events.at(-1)).toMatchObject({ event: 'signout:clicked', userId: 'user-1' });
  expect(recorder.userId).toBeUndefined();
});

test('nothing is tracked for a visitor who declines', async () => {
  const { click, recorder } = await openShop('pending');

  await click('Add to cart');
  await click('Decline');
  await click('Add to cart');

  expect(recorder.events).toEqual([]);
});

test('the Lexicon catches the invalid event', async () => {
  const { click, recorder } = await openShop();

  await click('Send an invalid event');

  expect(() => expect(recorder).toMatchLexicon()).toThrow('price');
});
