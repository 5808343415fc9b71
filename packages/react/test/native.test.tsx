import { createTracker } from '@trackcue/core';
import { useEffect } from 'react';
import { create } from 'react-test-renderer';
import { afterEach, expect, test, vi } from 'vitest';
import { Track, tracked, TrackingProvider, usePageView, useTrack } from '../src';

afterEach(() => void vi.unstubAllGlobals());

// React Native has a window. A polyfill may add an empty object for a document.
test.each([undefined, {}])('with %o for a document, the hooks work', async (document) => {
  vi.stubGlobal('document', document);
  vi.stubGlobal('window', globalThis);
  const track = vi.fn();
  const tracker = createTracker({ adapters: [{ track }] });
  const View = 'View';
  const Card = () => <View />;
  function Screen({ name }: { name: string }) {
    const send = useTrack();
    usePageView(name, name);
    useEffect(() => send('screen:opened'), [send]);
    return (
      <>
        <Track event="screen:viewed" data={{ name }} />
        <Track event="card:clicked">
          <Card />
        </Track>
        {tracked(<View />, { event: 'row:viewed' })}
      </>
    );
  }
  const ui = (name: string) => (
    <TrackingProvider adapter={tracker}>
      <Screen name={name} />
    </TrackingProvider>
  );
  const sent = () => track.mock.calls.map(([event]) => event);
  const visit = ['page:viewed', 'screen:viewed'];

  const app = create(ui('Home'));
  await expect.poll(sent).toEqual(['screen:opened', ...visit]);
  app.update(ui('Cart'));
  await expect.poll(sent).toEqual(['screen:opened', ...visit, ...visit]);
  expect(app.toJSON()).toMatchObject([{ type: 'View' }, { type: 'View' }]);
  app.unmount();
});
