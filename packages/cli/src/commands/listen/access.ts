import type { IncomingMessage, ServerResponse } from 'node:http';

function isLocal(url: string): boolean {
  if (!URL.canParse(url)) return false;
  return /^(127(\.\d+){3}|\[::1\]|(.+\.)?localhost)$/.test(new URL(url).hostname);
}

/**
 * Whether a request comes from a local page or program. The Host header counts too: a site whose
 * name has been pointed at loopback is same-origin, and sends no Origin with a GET.
 */
export function isFromLocalOrigin({ headers: { host, origin } }: IncomingMessage): boolean {
  return isLocal(`http://${host}`) && (origin === undefined || isLocal(origin));
}

/** Lets the requesting page read the answer. Mixpanel sends credentials, so `*` would not do. */
export function allowOrigin({ headers }: IncomingMessage, response: ServerResponse): void {
  response.setHeader('access-control-allow-origin', headers.origin ?? '*');
  response.setHeader('access-control-allow-credentials', 'true');
  response.setHeader('access-control-allow-methods', 'GET, POST, DELETE');
  response.setHeader(
    'access-control-allow-headers',
    headers['access-control-request-headers'] ?? '',
  );
  response.setHeader('access-control-allow-private-network', 'true');
  response.setHeader('access-control-max-age', '600');
}
