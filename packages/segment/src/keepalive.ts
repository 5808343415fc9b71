// Without `keepalive`, the browser cancels the request for a click on a link that leaves the page.
import { warn } from '@trackcue/core/internal';

interface Destination {
  deliveryStrategy?: { strategy?: string; config?: object };
}

/** The options of the SDK's `load`. */
export interface LoadOptions {
  integrations?: { All?: boolean; 'Segment.io'?: Destination | boolean };
}

/** The snippet's stub, whose options the SDK reads when it loads. */
export interface Stub {
  _loadOptions?: LoadOptions;
}

/** Segment's own destination, unless the app has turned it off. */
function destinationOf({ integrations }: LoadOptions = {}): Destination | undefined {
  const destination = integrations?.['Segment.io'] ?? integrations?.All ?? true;
  return destination === true ? {} : destination || undefined;
}

/** The SDK keeps its delivery settings only if it is given some. With these, it can be told later. */
export function prepareStub(stub: Stub): void {
  const options = stub._loadOptions;
  const destination = destinationOf(options);
  if (!destination || destination.deliveryStrategy) return;
  const ours = { 'Segment.io': { ...destination, deliveryStrategy: { config: {} } } };
  stub._loadOptions = { ...options, integrations: { ...options?.integrations, ...ours } };
}

/** Sets `keepalive` for each request of which `isWanted` says so, unless the app has chosen. */
export function keepAlive(options: LoadOptions | undefined, isWanted: () => boolean): void {
  const destination = options && destinationOf(options);
  const { strategy, config } = destination?.deliveryStrategy ?? {};
  if (!destination || strategy === 'batching') return;
  if (config) {
    if (!('keepalive' in config)) Reflect.defineProperty(config, 'keepalive', { get: isWanted });
  } else if (process.env.NODE_ENV !== 'production') {
    warn(
      "Segment loses clicks on links that leave the page. Give its load the option { integrations: { 'Segment.io': { deliveryStrategy: { config: { keepalive: true } } } } }.",
    );
  }
}
