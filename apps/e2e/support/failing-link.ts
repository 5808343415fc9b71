import { request as forward } from 'node:http';
import { serve, type Site } from './site';

/** Stands before a collector, and answers `status` to one of the requests that carry events. */
export function failingLink(collector: string, status: number, nth = 1): Promise<Site> {
  return serve((request, response) => {
    const { method, url = '', headers } = request;
    if (method === 'POST' && !/flags|decide/.test(url) && --nth === 0) {
      request.resume();
      response.writeHead(status, {
        'access-control-allow-origin': headers.origin,
        'access-control-allow-credentials': 'true',
      });
      return response.end(JSON.stringify({ code: status }));
    }
    const onward = forward(collector + url, { method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
    );
    request.pipe(onward.on('error', () => response.destroy()));
  });
}
