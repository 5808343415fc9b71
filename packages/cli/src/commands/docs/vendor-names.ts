import { AMPLITUDE_PAGE_VIEW } from '@trackcue/amplitude/internal';
import { PAGE_VIEW_EVENT } from '@trackcue/core/internal';
import { POSTHOG_PAGE_VIEW } from '@trackcue/posthog/internal';
import { SEGMENT_PAGE_VIEW } from '@trackcue/segment/internal';
import { eventNameInGa4 } from '../../exports/ga4/names';
import { eventNameInMixpanel } from '../../exports/mixpanel/wire-names';
import type { Shape } from '../../exports/shape';
import type { VENDORS } from '../../project/check-config';

type Naming = (event: string, shape: Shape) => string;

const sameBut =
  (pageView: string): Naming =>
  (event) =>
    event === PAGE_VIEW_EVENT ? pageView : event;

const NAMINGS: Record<(typeof VENDORS)[number], [label: string, Naming]> = {
  mixpanel: ['Mixpanel', eventNameInMixpanel],
  segment: ['Segment', sameBut(SEGMENT_PAGE_VIEW)],
  posthog: ['PostHog', sameBut(POSTHOG_PAGE_VIEW)],
  amplitude: ['Amplitude', sameBut(AMPLITUDE_PAGE_VIEW)],
  ga4: ['GA4', eventNameInGa4],
};

export interface VendorName {
  name: string;
  vendors: string[];
}

/** What to look for in each vendor's reports. Without a list of vendors, in all of them. */
export function vendorNames(event: string, shape: Shape, vendors?: string[]): VendorName[] {
  const byName = new Map<string, string[]>();
  for (const [vendor, [label, nameOf]] of Object.entries(NAMINGS)) {
    if (vendors && !vendors.includes(vendor)) continue;
    const name = nameOf(event, shape);
    byName.set(name, [...(byName.get(name) ?? []), label]);
  }
  return Array.from(byName, ([name, labels]) => ({ name, vendors: labels }));
}
