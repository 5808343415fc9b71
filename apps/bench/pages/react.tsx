import { createTracker } from '@trackcue/core';
import { Track, TrackingProvider, useTrackRef } from '@trackcue/react';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { useInView, useOnInView } from 'react-intersection-observer';
import { useTracking } from 'react-tracking';
import { record, startPage, variant } from './page';

interface RowProps {
  id: number;
  revision: number;
}

const tracker = createTracker({ adapters: [{ track: record }] });
const VIEW = { threshold: 0.1, triggerOnce: true };

// Each is written as its own documentation shows, and has the row's data at hand when it sends.
function Untracked({ id }: RowProps) {
  return <div className="row">{id}</div>;
}

function TrackClick({ id, revision }: RowProps) {
  return (
    <Track event="row:clicked" data={{ id, revision }}>
      <div className="row">{id}</div>
    </Track>
  );
}

function ReactTracking({ id, revision }: RowProps) {
  const { trackEvent } = useTracking({ id, revision });
  return (
    <div className="row" onClick={() => trackEvent({ event: 'row:clicked' })}>
      {id}
    </div>
  );
}

function TrackView({ id, revision }: RowProps) {
  return (
    <Track event="row:viewed" data={{ id, revision }}>
      <div className="row">{id}</div>
    </Track>
  );
}

function TrackRef({ id, revision }: RowProps) {
  return (
    <div className="row" ref={useTrackRef({ event: 'row:viewed', data: { id, revision } })}>
      {id}
    </div>
  );
}

function InView({ id, revision }: RowProps) {
  const { ref } = useInView({
    ...VIEW,
    onChange: (inView) => inView && tracker.track('row:viewed', { id, revision }),
  });
  return (
    <div className="row" ref={ref}>
      {id}
    </div>
  );
}

function OnInView({ id, revision }: RowProps) {
  const ref = useOnInView(
    (inView) => void (inView && tracker.track('row:viewed', { id, revision })),
    VIEW,
  );
  return (
    <div className="row" ref={ref}>
      {id}
    </div>
  );
}

function ReactTrackingRoot({ children }: { children: ReactNode }) {
  const { Track: Provider } = useTracking({}, { dispatch: record });
  return <Provider>{children}</Provider>;
}

function TrackcueRoot({ children }: { children: ReactNode }) {
  return <TrackingProvider adapter={tracker}>{children}</TrackingProvider>;
}

const ROWS = { Untracked, TrackClick, ReactTracking, TrackView, TrackRef, InView, OnInView };
const Row = ROWS[variant as keyof typeof ROWS];
const Root = Row === ReactTracking ? ReactTrackingRoot : TrackcueRoot;
const root = createRoot(document.body.appendChild(document.createElement('div')));

startPage((count, revision) => {
  const rows = Array.from({ length: count }, (_, id) => (
    <Row key={id} id={id} revision={revision} />
  ));
  // In a parent of their own, which React inserts whole.
  flushSync(() => root.render(<Root>{count > 0 && <main>{rows}</main>}</Root>));
});
