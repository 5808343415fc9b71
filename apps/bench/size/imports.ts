const from = (name: string, names: string): string => `export { ${names} } from '${name}';`;
const tracker = from('@trackcue/core', 'createTracker');

/** What an app imports, and its limit in gzipped bytes: the size reached, plus 5%. */
export const BUDGETS: Record<string, { source: string; limit: number }> = {
  tracker: { source: tracker, limit: 4100 },
  react: { source: tracker + from('@trackcue/react', 'TrackingProvider, Track'), limit: 9400 },
  angular: {
    source: tracker + from('@trackcue/angular', 'provideTrackingAdapter, TrackEventDirective'),
    limit: 8500,
  },
  mixpanel: { source: from('@trackcue/mixpanel', 'mixpanelAdapter'), limit: 2400 },
  segment: { source: from('@trackcue/segment', 'segmentAdapter'), limit: 2400 },
  ga4: { source: from('@trackcue/ga4', 'ga4Adapter'), limit: 2400 },
  posthog: { source: from('@trackcue/posthog', 'posthogAdapter'), limit: 2400 },
  amplitude: { source: from('@trackcue/amplitude', 'amplitudeAdapter'), limit: 2400 },
  http: { source: from('@trackcue/http', 'httpAdapter'), limit: 3300 },
  'mixpanel-http': { source: from('@trackcue/mixpanel/http', 'mixpanelHttpAdapter'), limit: 5600 },
  validate: { source: from('@trackcue/core', 'validate'), limit: 6703 },
};

/** Measured in the same way, for comparison. */
export const PEERS: Record<string, string> = {
  'react-tracking': from('react-tracking', 'useTracking'),
  'react-intersection-observer': from('react-intersection-observer', 'useInView'),
  angulartics2: from('angulartics2', 'Angulartics2Module, Angulartics2On'),
  analytics: from('analytics', 'Analytics'),
};
