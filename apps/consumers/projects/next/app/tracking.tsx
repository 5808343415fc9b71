'use client';

import { TrackingProvider, usePageView, useTrack } from '@trackcue/react';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { tracker } from './tracker';

function PageViews() {
  usePageView(usePathname());
  return null;
}

/** Tracks while it renders on the server, from where nothing may be sent. */
function ServerProbe() {
  const track = useTrack();
  if (typeof window === 'undefined') {
    track('server:rendered');
    console.info('rendered on the server');
  }
  return null;
}

export function Tracking({ children }: { children: ReactNode }) {
  return (
    <TrackingProvider adapter={tracker}>
      <PageViews />
      <ServerProbe />
      {children}
    </TrackingProvider>
  );
}
