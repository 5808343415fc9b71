import type { Properties } from '@trackcue/core';
import type { Reader, VendorRecord } from '../../exports/record';

/** A fault by the Lexicon's rules or by a vendor's. */
export interface Finding {
  code: string;
  path: string;
  message: string;
}

/** The records of one request, and the answer that its sender takes for success. */
export interface Delivery {
  vendor: 'mixpanel' | 'segment' | 'posthog' | 'amplitude' | 'ga4' | 'trackcue';
  records: unknown[];
  read: Reader;
  /** What the vendor would drop or cut without saying so. */
  problemsOf?(raw: Properties, record: VendorRecord): Finding[];
  /** Sent as JSON; no answer is a 204. */
  answer?: unknown;
  /** The answer's, if not 200. */
  status?: number;
}

export type Endpoint = (body: string, query: URLSearchParams) => Delivery;
