// @vitest-environment jsdom
import { fireEvent, render, screen } from '@testing-library/react';
import { lazy, Suspense } from 'react';
import { expect, test, vi } from 'vitest';
import { Track, TrackingProvider } from '../src';

// A Server Component's client components arrive as such lazy types.
const LazyTrack = lazy(async () => ({ default: Track }));

test('a nested <Track> with a lazy type shares its element, with no wrapper', async () => {
  const adapter = { track: vi.fn() };
  const { container } = render(
    <TrackingProvider adapter={adapter}>
      <Suspense>
        <Track event="outer:clicked">
          <LazyTrack event="inner:clicked">
            <button />
          </LazyTrack>
        </Track>
      </Suspense>
    </TrackingProvider>,
  );
  fireEvent.click(await screen.findByRole('button', {}, { timeout: 30_000 }));

  expect(container.innerHTML).toBe('<button></button>');
  expect(adapter.track.mock.calls.map(([event]) => event).sort()).toEqual([
    'inner:clicked',
    'outer:clicked',
  ]);
});
