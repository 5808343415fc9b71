import { Track, tracked, TrackingProvider } from '@trackcue/react';
import { type ComponentType, type ReactElement, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { adapter, isTracked, type Kind, type Part, startShowcase } from './showcase';

export const withTrack = (part: Part, child: ReactElement): ReactElement =>
  isTracked ? <Track event={`${part}:clicked`}>{child}</Track> : child;

/** For a child whose parent reads its props. */
export const withTracked = (part: Part, child: ReactElement): ReactElement =>
  isTracked ? tracked(child, { event: `${part}:clicked` }) : child;

export function showControls(controls: Record<string, [Kind, ComponentType]>): void {
  const root = createRoot(document.querySelector('main')!);
  let shown = 0;
  startShowcase(controls, (name) => {
    const Control = controls[name]![1];
    flushSync(() =>
      root.render(
        <StrictMode>
          <TrackingProvider adapter={adapter}>
            <Control key={shown++} />
          </TrackingProvider>
        </StrictMode>,
      ),
    );
  });
}
