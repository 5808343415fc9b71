import { fireEvent, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { createRecorder, enterView } from '@trackcue/core/testing';
import { TrackingProvider } from '@trackcue/react';
import { MemoryRouter } from 'react-router';
import { expect, test } from 'vitest';
import { VisitorProvider } from '../visitor';
import { HomePage } from './home-page';

function renderPage() {
  const recorder = createRecorder();
  render(<HomePage />, {
    wrapper: ({ children }) => (
      <TrackingProvider adapter={recorder}>
        <MemoryRouter>
          <VisitorProvider>{children}</VisitorProvider>
        </MemoryRouter>
      </TrackingProvider>
    ),
  });
  return recorder;
}

test('the hero starts a sign-up', async () => {
  const recorder = renderPage();
  await userEvent.click(screen.getByText('Join the club'));
  expect(recorder).toHaveTracked('signup:clicked', { source: 'hero' });
});

test('a hover over the shipping terms counts', () => {
  const recorder = renderPage();
  fireEvent.mouseEnter(screen.getByText('Free shipping'));
  expect(recorder).toHaveTrackedTimes('shipping:hovered', 1);
});

test('a product that is seen says which list it is in', () => {
  const recorder = renderPage();
  enterView(screen.getByText('Midnight ink'));
  expect(recorder).toHaveTracked('product:viewed', { sku: 'ink', list: 'all' });
});
