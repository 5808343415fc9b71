// @vitest-environment jsdom
import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { trackedOn } from '@trackcue/core/dom';
import { createRef } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { Track, TrackingProvider, TrackScope, useTrack } from '../src';

afterEach(() => {
  cleanup();
  vi.unstubAllEnvs();
});

test.each([
  ['with no provider, nothing is watched', false],
  ['a provider brings the counting rules, also through a scope', true],
])('in production, %s', (_, isProvided) => {
  vi.stubEnv('NODE_ENV', 'production');
  const adapter = { track: vi.fn() };
  const ref = createRef<HTMLButtonElement>();
  function Library() {
    const track = useTrack();
    return (
      <TrackScope data={{ id: 1 }}>
        <Track event="card:viewed" />
        <Track event="buy:clicked">
          <button ref={ref} onClick={() => track('bought')} />
        </Track>
      </TrackScope>
    );
  }
  const provided = (
    <TrackingProvider adapter={adapter}>
      <Library />
    </TrackingProvider>
  );
  render(isProvided ? provided : <Library />);
  fireEvent.click(screen.getByRole('button'));
  expect(trackedOn(ref.current!)).toHaveLength(isProvided ? 1 : 0);
  expect(adapter.track.mock.calls.map(([event]) => event)).toEqual(
    isProvided ? ['card:viewed', 'buy:clicked', 'bought'] : [],
  );
});
