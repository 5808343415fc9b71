import { createTracker, sessions, type Tracker, validate } from '@trackcue/core';
import { ga4Adapter } from '@trackcue/ga4';
import { mixpanelAdapter } from '@trackcue/mixpanel';
import { segmentAdapter } from '@trackcue/segment';
import lexicon from '../lexicon.json';
import { savedConsent, savedUser } from '../saved';
import { loadGtag, loadMixpanel, loadSegment } from './vendors';

/** A tracker knows no framework, so both shops use this one. */
export function createShopTracker(framework: 'react' | 'angular'): Tracker {
  const tracker = createTracker({
    // Given a loader, an adapter fetches its SDK only once consent is granted.
    adapters: [mixpanelAdapter(loadMixpanel), segmentAdapter(loadSegment), ga4Adapter(loadGtag)],
    plugins: [validate(lexicon), sessions()],
    properties: { framework },
    consent: savedConsent.get() ?? 'pending',
  });

  // The tracker keeps its user in memory only, so each page load names a returning one.
  const user = savedUser.get();
  if (user) tracker.identify(user);
  return tracker;
}
