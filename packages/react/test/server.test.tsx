import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { Track, TrackingProvider, TrackScope, usePageView } from '../src';

test('renders where there is no DOM, and starts and sends nothing', () => {
  const adapter = { track: vi.fn(), init: vi.fn() };
  function Page() {
    usePageView('/');
    return (
      <TrackScope data={{ a: 1 }}>
        <Track event="a:viewed" />
        <Track event="b:clicked">
          <button>Go</button>
        </Track>
      </TrackScope>
    );
  }
  const html = renderToString(
    <TrackingProvider adapter={adapter}>
      <Page />
    </TrackingProvider>,
  );
  expect(html).toBe('<button>Go</button>');
  expect([adapter.track.mock.calls, adapter.init.mock.calls]).toEqual([[], []]);
});
