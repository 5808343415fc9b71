/** `2026-03-01T09:00:00.000Z`, with a space for the T, any fraction, or no zone. */
const UTC_TIME =
  /^\d{4}-\d\d-\d\d[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3,9})?(?:Z| UTC|\+00:00)?$/;
const ZONE = /(Z|UTC|:\d\d(\.\d+)? ?[+-][\d:]+)$/;

function digitsAt(text: string, start: number, count: number): number {
  let value = 0;
  for (let at = start; at < start + count; at++) value = value * 10 + text.charCodeAt(at) - 48;
  return value;
}

let lastDay = { digits: 0, start: NaN };

/** `Date.parse` costs as much as judging the record, so it is left only the day, which seldom changes. */
function fromUtcText(text: string): number {
  const digits = digitsAt(text, 0, 4) * 10_000 + digitsAt(text, 5, 2) * 100 + digitsAt(text, 8, 2);
  if (digits !== lastDay.digits) lastDay = { digits, start: Date.parse(text.slice(0, 10)) };
  const seconds = digitsAt(text, 11, 2) * 3600 + digitsAt(text, 14, 2) * 60 + digitsAt(text, 17, 2);
  return lastDay.start + seconds * 1000 + (text[19] === '.' ? digitsAt(text, 20, 3) : 0);
}

/** Reads an ISO time, or a count of seconds, milliseconds or microseconds, quoted or not. */
export function asTime(value: unknown): number | undefined {
  if (typeof value === 'string') {
    if (value[4] !== '-') return asTime(Number(value));
    if (UTC_TIME.test(value)) return fromUtcText(value) || undefined;
    // JavaScript would take a time with no zone for local; vendors mean UTC.
    return Date.parse(ZONE.test(value) ? value : `${value}Z`) || undefined;
  }
  if (typeof value !== 'number' || !(value > 0 && value < 1e17)) return undefined;
  // The units are a thousand apart, so each has its own range for any date after 1973.
  return Math.round(value < 1e11 ? value * 1000 : value < 1e14 ? value : value / 1000);
}
