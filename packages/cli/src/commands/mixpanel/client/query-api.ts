import type { Account } from './account';
import type { Request } from './request';

export type Parameters = Record<string, string | number | undefined>;

export function encodeParameters(parameters: Parameters): string {
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined);
  return new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
}

/** A call of the Query API. A POST has its parameters in a form. */
export function queryRequest(
  { appHost, projectId, workspaceId }: Account,
  method: 'GET' | 'POST',
  path: string,
  parameters: Parameters,
): Request {
  const query = encodeParameters({
    project_id: projectId,
    workspace_id: workspaceId,
    ...(method === 'GET' && parameters),
  });
  const url = `${appHost}/api/query/${path}?${query}`;
  if (method === 'GET') return { url };
  const content = encodeParameters(parameters);
  return { url, body: { type: 'application/x-www-form-urlencoded', content } };
}
