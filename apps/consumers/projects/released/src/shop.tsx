import type { Tracker } from '@trackcue/core';
import {
  Track,
  TrackingProvider,
  type TrackProps,
  TrackScope,
  usePageView,
  useTrack,
  useTrackRef,
} from '@trackcue/react';

declare const telemetry: { report(event: { type: string; payload: object }): void };
declare function Promo(props: { action: string; payload: object }): null;

export const options: Omit<TrackProps<'promo:viewed'>, 'event'> = { as: 'div', once: false };

function Page() {
  const track = useTrack();
  const ref = useTrackRef([{ event: 'banner:viewed', view: { dwell: 500 } }, null]);
  usePageView({ pathname: '/' }, 'Home');
  return (
    <main ref={ref}>
      <Track event="signup:clicked" data={{ source: 'hero' }}>
        <button onClick={() => track('order:paid', { total: 5 })}>Sign up</button>
      </Track>
      <Promo action="promo:viewed" payload={{}} />
      <a onClick={() => telemetry.report({ type: 'order:payed', payload: {} })}>Pay</a>
      <a onClick={() => telemetry.report({ type: 'order:paid', payload: { total: '5' } })}>Pay</a>
    </main>
  );
}

export const App = ({ tracker }: { tracker: Tracker }) => (
  <TrackingProvider adapter={tracker}>
    <TrackScope data={{ area: 'home' }}>
      <Page />
    </TrackScope>
  </TrackingProvider>
);
