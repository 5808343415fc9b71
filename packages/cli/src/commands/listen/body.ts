import type { IncomingMessage } from 'node:http';
import { gunzipSync, inflateSync } from 'node:zlib';
import { asRecord } from '../../exports/record';

/** Mixpanel's own limit, and above every other vendor's but Amplitude's batch API. */
const MAX_BODY_BYTES = 10 * 1024 * 1024;

/** A request that the collector turns down, with the status and the reason to answer. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, reason: string) {
    super(reason);
    this.status = status;
  }
}

const tooLarge = (): Refusal => new Refusal(413, 'The body is over 10 MB. Send smaller batches.');

/** The body as text, unpacked. */
export async function readBody(request: IncomingMessage): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  // Read to the end even when it is too large: a sender that is cut off never sees the 413.
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  if (size > MAX_BODY_BYTES) throw tooLarge();
  return new TextDecoder().decode(unpack(Buffer.concat(chunks), request));
}

function unpack(bytes: Buffer, { headers }: IncomingMessage): Buffer {
  // PostHog sends gzip with no header that says so.
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  if (!isGzip && headers['content-encoding'] !== 'deflate') return bytes;
  try {
    return (isGzip ? gunzipSync : inflateSync)(bytes, { maxOutputLength: MAX_BODY_BYTES });
  } catch (error) {
    if (error instanceof RangeError) throw tooLarge();
    throw new Refusal(400, `The body cannot be unpacked: ${(error as Error).message}.`);
  }
}

export const looksLikeJson = (text: string): boolean => /^\s*[[{]/.test(text);

/** Finds the JSON in a request: bare or in a `data` field of the form or query, plain or base64. */
export function parsePayload(body: string, query: URLSearchParams): unknown {
  let text = body;
  if (!looksLikeJson(text))
    text = new URLSearchParams(body).get('data') ?? query.get('data') ?? body;
  // A `+` that the sender did not escape has become a space.
  if (!looksLikeJson(text)) text = Buffer.from(text.replaceAll(' ', '+'), 'base64').toString();
  try {
    return JSON.parse(text);
  } catch {
    // The parser's message would quote the body, which may hold a sensitive value.
    throw new Refusal(400, 'The body is not JSON, nor a "data" field of JSON or base64.');
  }
}

/** The records of a body with one JSON object a line. Undefined for any other body. */
export function parseJsonLines(body: string): unknown[] | undefined {
  const lines = body.split('\n').map((line) => line.trim());
  if (!lines.find(Boolean)?.match(/^\{.*\}$/s)) return undefined;
  return lines.flatMap((line, index) => {
    try {
      return line ? [JSON.parse(line) as unknown] : [];
    } catch {
      throw new Refusal(400, `Line ${index + 1} of the body is not JSON.`);
    }
  });
}

export function listAt(payload: unknown, key: string): unknown[] {
  const list = asRecord(payload)[key];
  if (!Array.isArray(list)) throw new Refusal(400, `The body has no "${key}" list.`);
  return list;
}
