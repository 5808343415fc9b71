import { inspect } from '@trackcue/inspector';
import { TrackingProvider } from '@trackcue/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, RouterProvider } from 'react-router';
import lexicon from 'shop/lexicon.json';
import 'shop/styles/index.css';
import { createShopTracker } from 'shop/tracking/tracker';
import { routes } from './routes';

const tracker = createShopTracker('react');

// The demo always shows it. In your app, put `if (import.meta.env.DEV)` in front.
inspect(tracker, { lexicon, open: innerWidth >= 1000 });

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <TrackingProvider adapter={tracker}>
      <RouterProvider router={createBrowserRouter(routes)} />
    </TrackingProvider>
  </StrictMode>,
);
