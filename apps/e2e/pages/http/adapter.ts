import { httpAdapter, type HttpOptions } from '@trackcue/http';
import { mixpanelHttpAdapter } from '@trackcue/mixpanel/http';

export type Vendor = 'http' | 'mixpanel';

export interface AdapterSetup extends Omit<HttpOptions, 'url'> {
  vendor: Vendor;
  /** The collector, or what stands before it. */
  host: string;
}

/** Either adapter, aimed at `host`. Unless told otherwise, no timer ever sends a call. */
export function adapterFor({ vendor, host, ...rest }: AdapterSetup) {
  const options = { flushInterval: 3_600_000, ...rest };
  return vendor === 'http'
    ? httpAdapter({ url: `${host}/trackcue`, ...options })
    : mixpanelHttpAdapter({ token: 'T', apiHost: host, ...options });
}
