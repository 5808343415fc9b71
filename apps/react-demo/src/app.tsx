import { usePageView } from '@trackcue/react';
import { Outlet, ScrollRestoration, useLocation } from 'react-router';
import { BadEvent } from './components/bad-event';
import { ConsentBanner } from './components/consent-banner';
import { Masthead } from './components/masthead';
import { VisitorProvider } from './visitor';

export function App() {
  usePageView(useLocation());

  return (
    <VisitorProvider>
      <Masthead />
      <main>
        <Outlet />
      </main>
      <footer className="colophon">
        <BadEvent />
        <div className="actions">
          <p>A demo of trackcue. Nothing here is for sale.</p>
          <ConsentBanner />
        </div>
      </footer>
      <ScrollRestoration />
    </VisitorProvider>
  );
}
