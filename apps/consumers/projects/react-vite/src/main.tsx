import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { TrackingProvider } from 'trackcue/react';
import { Home } from './home';
import { tracker } from './tracker';

// Never started: they are here so that the search for warnings' text covers their code too.
Object.assign(window, { loadAdapters: () => import('./adapters') });

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <TrackingProvider adapter={tracker}>
      <Home />
    </TrackingProvider>
  </StrictMode>,
);
