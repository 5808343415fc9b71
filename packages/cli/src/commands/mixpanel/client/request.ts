import { CliError } from '../../../exit';
import type { Account } from './account';
import type { Clock } from './clock';

const MAX_ATTEMPTS = 8;
const MAX_WAIT_MS = 3_600_000;
const MAX_DETAIL = 300;
const PASSING_FAULTS = [429, 500, 502, 503, 504];

const ADVICE: Record<number, string> = {
  401: "Check the service account's username and secret, and that it has not expired.",
  403: 'Check that the service account is in this project. To push, it must be an admin or an owner.',
  404: "Check the project's number and --region.",
  429: 'Its rate limit is used up; try again later.',
};

export interface Request {
  url: string;
  body?: unknown;
  /** Wraps each attempt, so that retries count towards a rate limit too. */
  pace?(send: () => Promise<Response>): Promise<Response>;
}

/** Gives a successful response, after retries if need be, or throws a `CliError`. */
export async function request(account: Account, clock: Clock, call: Request): Promise<Response> {
  const send = (): Promise<Response> => sendOnce(account, call);
  for (let attempt = 1; ; attempt++) {
    const response = await (call.pace ? call.pace(send) : send());
    if (response.ok) return response;
    const { status } = response;
    const detail = detailOf(await response.text().catch(() => ''), account);
    const delay = retryAfter(response) ?? Math.min(2 ** attempt, 60) * 1000;
    if (!PASSING_FAULTS.includes(status) || attempt === MAX_ATTEMPTS || delay > MAX_WAIT_MS) {
      const advice =
        status < 400 ? 'That is a redirect; check --region or --host.' : ADVICE[status];
      throw new CliError(
        `Mixpanel answered ${status}${detail && ` (${detail})`}. ${advice ?? ''}`.trim(),
      );
    }
    await clock.wait(delay, `Mixpanel answered ${status}.`);
  }
}

async function sendOnce(account: Account, { url, body }: Request): Promise<Response> {
  const headers = { authorization: account.authorization };
  const upload = body !== undefined && {
    method: 'POST',
    headers: { ...headers, 'content-type': 'application/json' },
    body: JSON.stringify(body),
  };
  try {
    // A redirect could take the credentials elsewhere, or turn an upload into a read.
    return await fetch(url, { headers, redirect: 'manual', ...upload });
  } catch (error) {
    throw new CliError(`Cannot reach ${new URL(url).host}: ${causeOf(error)}.`);
  }
}

/** `fetch` says only "fetch failed", and keeps the reason inside. */
export function causeOf(error: unknown): string {
  const { message, code } = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
  return message || String(code);
}

/** What a server said, short and without the credentials. */
export function detailOf(body: string, account: Account): string {
  let said = body;
  try {
    const { error } = JSON.parse(body) as { error?: unknown };
    if (typeof error === 'string') said = error;
  } catch {
    // The export answers in plain text.
  }
  return account.conceal(said).replace(/\s+/g, ' ').trim().slice(0, MAX_DETAIL);
}

function retryAfter({ headers }: Response): number | undefined {
  const value = headers.get('retry-after') ?? '';
  const ms = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Number.isNaN(ms) ? undefined : Math.max(ms, 0);
}
