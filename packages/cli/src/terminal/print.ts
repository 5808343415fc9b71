// Control characters, line separators, and the marks that reorder text on screen.
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

const escape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Users' text as one harmless line: it can neither drive the terminal nor start a CI command. */
export function safe(text: string): string {
  return text.replace(UNSAFE, escape);
}

/** Like `safe`, for a message of several lines. Only an indented line can start one. */
export function safeLines(text: string): string {
  return text
    .split(/\n(?= +[^\s:])/)
    .map(safe)
    .join('\n');
}

/** A result, on standard output. Pass users' text through `safe` first. */
export function print(line = ''): void {
  process.stdout.write(`${line}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2).replace(UNSAFE, (it) => (it === '\n' ? it : escape(it))));
}

/** Progress and remarks, on standard error, where they cannot spoil a pipe. */
export function printNote(line: string): void {
  process.stderr.write(`${line}\n`);
}

/** `1 event`, `2,000 events`. */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;
}
