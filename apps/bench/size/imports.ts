const from = (name: string, names: string): string => `export { ${names} } from '${name}';`;
const tracker = from('@trackcue/core', 'createTracker');

/** What an app imports, and its limit in gzipped bytes: the size reached, and a little room. */
export const BUDGETS: Record<string, { source: string; limit: number }> = {
  tracker: { source: tracker, limit: 4100 },
  react: { source: tracker + from('@trackcue/react', 'TrackingProvider, Track'), limit: 11_650 },
  // As a component library ships them, with no provider.
  'react-track': { source: from('@trackcue/react', 'Track'), limit: 2300 },
  'react-use-track': { source: from('@trackcue/react', 'useTrack'), limit: 600 },
  angular: {
    source: tracker + from('@trackcue/angular', 'provideTrackingAdapter, TrackEventDirective'),
    limit: 10_750,
  },
  mixpanel: { source: from('@trackcue/mixpanel', 'mixpanelAdapter'), limit: 2400 },
  segment: { source: from('@trackcue/segment', 'segmentAdapter'), limit: 2400 },
  ga4: { source: from('@trackcue/ga4', 'ga4Adapter'), limit: 2400 },
  posthog: { source: from('@trackcue/posthog', 'posthogAdapter'), limit: 2400 },
  amplitude: { source: from('@trackcue/amplitude', 'amplitudeAdapter'), limit: 2400 },
  http: { source: from('@trackcue/http', 'httpAdapter'), limit: 3300 },
  'mixpanel-http': { source: from('@trackcue/mixpanel/http', 'mixpanelHttpAdapter'), limit: 5600 },
  validate: { source: from('@trackcue/core', 'validate'), limit: 7450 },
};

/** Measured in the same way, for comparison. */
export const PEERS: Record<string, string> = {
  'react-tracking': from('react-tracking', 'useTracking'),
  'react-intersection-observer': from('react-intersection-observer', 'useInView'),
  angulartics2: from('angulartics2', 'Angulartics2Module, Angulartics2On'),
  analytics: from('analytics', 'Analytics'),
};
