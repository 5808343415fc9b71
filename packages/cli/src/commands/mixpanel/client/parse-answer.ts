const LONG_INTEGER = /[:,[]\s*-?\d{16}/;
const TEXT_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

function keepDigits(token: string): string {
  return /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;
}

/** Undefined if it is not JSON. An id that is too long for a number becomes text, with every digit. */
export function parseAnswer(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return LONG_INTEGER.test(text) ? JSON.parse(text.replace(TEXT_OR_NUMBER, keepDigits)) : value;
  } catch {
    return undefined;
  }
}
