const LONG_INTEGER = /[:,[]\s*-?\d{16}/;
const TEXT_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** Stands before the digits of a number that is held as text, in JSON. No real text starts so. */
const MARK = '\\u0000#';
const MARKED = /(?<!\\)"\\u0000#(-?\d+)"/g;

const isTooLong = (token: string): boolean =>
  /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token));

function parse(text: string, mark: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    if (!LONG_INTEGER.test(text)) return value;
    return JSON.parse(
      text.replace(TEXT_OR_NUMBER, (it) => (isTooLong(it) ? `"${mark}${it}"` : it)),
    );
  } catch {
    return undefined;
  }
}

/** Undefined if it is not JSON. An id that is too long for a number becomes text, with every digit. */
export const parseAnswer = (text: string): unknown => parse(text, '');

/** Like `parseAnswer`, for data that is only to be written again, by `asJson`. */
export const parseToCopy = (text: string): unknown => parse(text, MARK);

/** With each long integer a number again. */
export const asJson = (value: unknown): string => JSON.stringify(value).replace(MARKED, '$1');
