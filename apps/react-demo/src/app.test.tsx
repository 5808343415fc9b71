import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { type ConsentState, createTracker } from '@trackcue/core';
import { createRecorder, enterView, viewFor, whilePageHidden } from '@trackcue/core/testing';
import { TrackingProvider } from '@trackcue/react';
import { createMemoryRouter, RouterProvider } from 'react-router';
import lexicon from 'shop/lexicon.json';
import { picks, products } from 'shop/products';
import { expect, test } from 'vitest';
import { routes } from './routes';

async function openShop(consent: ConsentState = 'granted') {
  const recorder = createRecorder({ lexicon });
  const tracker = createTracker({
    adapters: [recorder],
    properties: { framework: 'react' },
    consent,
  });
  render(<RouterProvider router={createMemoryRouter(routes)} />, {
    wrapper: ({ children }) => <TrackingProvider adapter={tracker}>{children}</TrackingProvider>,
  });
  await pageView();
  return recorder;
}

/** A page view is sent in the task after the navigation, and the page's views wait for it. */
const pageView = () => new Promise((resolve) => setTimeout(resolve));

test('adding to the cart says which list the product was in', async () => {
  const recorder = await openShop();

  await userEvent.click(screen.getAllByText('Add to cart')[0]!);

  expect(recorder).toHaveTracked('add-to-cart:clicked', { sku: picks[0]!.sku, list: 'picks' });
});

test('a product counts once half of it is seen, and once for the page', async () => {
  const recorder = await openShop();
  const page = screen.getByRole('main');

  await viewFor(page, 10, { share: 0.4 });
  await whilePageHidden(() => viewFor(page, 10));
  expect(recorder).not.toHaveTracked('product:viewed');

  enterView(page, { share: 0.5 });
  expect(recorder).toHaveTrackedTimes('product:viewed', products.length);
});

test('signing up goes through the funnel', async () => {
  const recorder = await openShop();

  await userEvent.click(screen.getByText('Join the club'));
  enterView(await screen.findByText('Create your account'));
  await expect.poll(() => recorder).toHaveTracked('signup-step:viewed');
  await userEvent.click(screen.getByText('Continue'));
  enterView(await screen.findByText('Pick a plan'));
  await userEvent.click(screen.getByText('Club'));

  expect(recorder).toHaveTrackedFunnel(
    [
      { event: 'signup:clicked', data: { source: 'hero' } },
      { event: 'signup-step:viewed', data: { step: 'email' } },
      { event: 'signup-step:viewed', data: { step: 'plan' } },
      'signup:completed',
    ],
    { order: 'strict' },
  );
  expect(recorder).toMatchLexicon();
});

test('events wait for consent', async () => {
  const recorder = await openShop('pending');

  await userEvent.click(screen.getByText('Sign in'));
  expect(recorder.calls).toEqual([]);

  await userEvent.click(screen.getByText('Allow'));
  expect(recorder).toHaveTracked('signin:clicked');
});

test('the Lexicon catches the invalid event', async () => {
  const recorder = await openShop();

  await userEvent.click(screen.getByText('Send an invalid event'));

  expect(() => expect(recorder).toMatchLexicon()).toThrow('price');
});
