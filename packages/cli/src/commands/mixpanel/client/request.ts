import { CliError } from '../../../exit';
import { asRecord } from '../../../exports/record';
import type { Account } from './account';
import type { Clock } from './clock';
import { parseAnswer } from './parse-answer';

const MAX_ATTEMPTS = 8;
/** With a minute between them, these outlast the hour for which queries are counted. */
const PATIENT_ATTEMPTS = 70;
const MAX_WAIT_MS = 3_600_000;
const MAX_DETAIL = 300;
const PASSING_FAULTS = [429, 500, 502, 503, 504];

const ADVICE: Record<number, string> = {
  401: "Check the service account's username and secret, and that it has not expired.",
  402: 'Queries need a paid plan.',
  403: 'Check that the service account is in this project. To change anything, it must be an admin or an owner.',
  404: "Check the project's number and --region.",
  429: 'Its rate limit is used up; try again later.',
};

export interface Request {
  url: string;
  /** The method is POST unless it says otherwise. */
  body?: { type: string; content: string | Uint8Array<ArrayBuffer>; method?: 'PUT' };
  /** Waits for a used-up rate limit to end, where giving up would waste the earlier requests. */
  isPatient?: boolean;
  /** What to do about a refusal, where its body says more than its status. */
  explain?(body: string): string | undefined;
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
    const body = await response.text().catch(() => '');
    const detail = detailOf(body, account);
    const attempts = call.isPatient && status === 429 ? PATIENT_ATTEMPTS : MAX_ATTEMPTS;
    const delay = retryAfter(response) ?? Math.min(2 ** attempt, 60) * 1000;
    if (!PASSING_FAULTS.includes(status) || attempt >= attempts || delay > MAX_WAIT_MS) {
      const advice =
        status < 400
          ? 'That is a redirect; check --region or --host.'
          : (call.explain?.(body) ?? ADVICE[status]);
      throw new CliError(
        `Mixpanel answered ${status}${detail && ` (${detail})`}. ${account.conceal(advice ?? '')}`.trim(),
      );
    }
    await clock.wait(delay, `Mixpanel answered ${status}.`);
  }
}

/** The answer, as `read` takes it from the JSON. `read` gives undefined for one that is not the API's. */
export async function requestJson<T>(
  account: Account,
  clock: Clock,
  call: Request,
  read: (answer: unknown) => T | undefined,
  parse = parseAnswer,
): Promise<T> {
  const response = await request(account, clock, call);
  const text = await response.text().catch((error: unknown) => {
    throw new CliError(`Mixpanel's answer broke off: ${causeOf(error)}.`);
  });
  const answer = parse(text);
  const result = answer === undefined ? undefined : read(answer);
  if (result !== undefined) return result;
  // Half of an answer is not shown, nor are profiles: they hold private values.
  const isCutShort = answer === undefined && /^\s*[[{]/.test(text);
  const said =
    isCutShort || /"\$?properties"/.test(text)
      ? 'it is cut short or misshapen.'
      : detailOf(text, account);
  throw new CliError(`Mixpanel gave an unexpected answer: ${said || 'it is empty.'}`);
}

async function sendOnce(account: Account, { url, body }: Request): Promise<Response> {
  const headers = { authorization: account.authorization };
  const upload = body && {
    method: body.method ?? 'POST',
    headers: { ...headers, 'content-type': body.type },
    body: body.content,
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
  // The export answers in plain text.
  const { error } = asRecord(parseAnswer(body));
  const said = typeof error === 'string' ? error : body;
  return account.conceal(said).replace(/\s+/g, ' ').trim().slice(0, MAX_DETAIL);
}

function retryAfter({ headers }: Response): number | undefined {
  const value = headers.get('retry-after') ?? '';
  const ms = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Number.isNaN(ms) ? undefined : Math.max(ms, 0);
}
