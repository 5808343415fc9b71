import { basicAuth } from './basic-auth';
import { type CohortMember, type CohortSync, readSync } from './sync';

const MAX_BYTES = 10 * 1024 * 1024;

export interface CohortWebhookOptions<Member extends CohortMember = CohortMember> {
  /** As set on the webhook in Mixpanel. `false` lets anyone call, for when a gateway checks. */
  auth: { username: string | undefined; password: string | undefined } | false;
  /** Called once for each page. If it throws or rejects, Mixpanel is asked to try again. */
  onSync(sync: CohortSync<Member>): unknown;
  /** Hears what `onSync` threw, which Mixpanel is not told. By default, `console.error`. */
  onError?(error: unknown): unknown;
  /** The largest body. By default 10 MB, for pages of up to 1,000 members. */
  maxBytes?: number;
}

/** A Fetch handler for Mixpanel's cohort syncs. */
export function cohortWebhook<Member extends CohortMember = CohortMember>({
  auth,
  onSync,
  onError = (error) => console.error('[trackcue] A cohort sync failed.', error),
  maxBytes = MAX_BYTES,
}: CohortWebhookOptions<Member>): (request: Request) => Promise<Response> {
  const isAllowed = checkerFor(auth);
  if (typeof onSync !== 'function')
    throw new TypeError('cohortWebhook needs an `onSync` function.');
  if (!(maxBytes > 0)) throw new TypeError("cohortWebhook's `maxBytes` must be a positive number.");

  return async (request) => {
    if (!isAllowed(request.headers.get('authorization'))) {
      return failure(401, 'The username or password is wrong.', {
        'www-authenticate': 'Basic realm="cohorts"',
      });
    }
    if (request.method !== 'POST') return failure(405, 'Only POST is taken.', { allow: 'POST' });
    let action: string | undefined;
    try {
      const text = await textOf(request, maxBytes);
      if (text === undefined) return failure(413, `The body is over ${maxBytes} bytes.`);
      const body = parse(text);
      if (typeof body?.action === 'string') action = body.action.slice(0, 100);
      const sync = readSync(body);
      if (typeof sync === 'string') return failure(400, sync, {}, action);
      await onSync(sync as CohortSync<Member>);
      return Response.json({ action, status: 'success' });
    } catch (error) {
      await tell(onError, error);
      // Mixpanel tries a 5xx again. A 4xx would pause the sync until someone resumed it.
      return failure(500, 'The sync could not be handled.', {}, action);
    }
  };
}

function checkerFor(auth: CohortWebhookOptions['auth']): (header: string | null) => boolean {
  if (auth === false) return () => true;
  if (typeof auth?.username === 'string' && auth.password)
    return basicAuth(auth.username, auth.password);
  throw new TypeError(
    'cohortWebhook needs `auth: { username, password }`, and one of them is missing. ' +
      'If the password is absent from a build, such as `next build`, call cohortWebhook inside your handler. ' +
      'To let anyone call it, pass `auth: false`.',
  );
}

function failure(code: number, message: string, headers = {}, action?: string): Response {
  return Response.json(
    { action, status: 'failure', error: { message, code } },
    { status: code, headers },
  );
}

/** Undefined as soon as the body is known to be too long. `Content-Length` may be absent or false. */
async function textOf({ body, headers }: Request, maxBytes: number): Promise<string | undefined> {
  if (Number(headers.get('content-length')) > maxBytes) return undefined;
  if (!body) return '';
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let text = '';
  for (let bytes = 0; ;) {
    const { done, value } = await reader.read();
    if (done) return text + decoder.decode();
    bytes += value.length;
    if (bytes > maxBytes) return void reader.cancel().catch(() => {});
    text += decoder.decode(value, { stream: true });
  }
}

function parse(text: string): { action?: unknown } | null {
  try {
    return JSON.parse(text) as { action?: unknown } | null;
  } catch {
    return null;
  }
}

async function tell(onError: (error: unknown) => unknown, error: unknown): Promise<void> {
  try {
    await onError(error);
  } catch {
    // Mixpanel must still get its answer.
  }
}
