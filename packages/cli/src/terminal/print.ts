// Control characters, line separators, and the marks that reorder text on screen.
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

// GitHub obeys `::` at the start of a line. It, Azure and TeamCity obey `##name[` anywhere.
const CI_COMMAND = /:(?=:)(?<=^[^\S\n]*:)|#(?=#\w*\[)/gm;

const escape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Users' text as one line that cannot drive the terminal. */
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

/** Output that no CI server takes for a command. JSON keeps its meaning. */
function withoutCiCommands(text: string): string {
  return text.replace(CI_COMMAND, escape);
}

/** A result, on standard output, where it cannot be a CI command. Make users' text `safe` first. */
export function print(line = ''): void {
  process.stdout.write(`${withoutCiCommands(line)}\n`);
}

/** Lines of CSV or JSON, whose control characters a pipe must keep. False if the pipe is full. */
export function printData(lines: string): boolean {
  const text = process.stdout.isTTY ? lines.split(/\r?\n/).map(safe).join('\n') : lines;
  return process.stdout.write(withoutCiCommands(text));
}

/** One of GitHub Actions' workflow commands. Its properties and message stay text. */
export function printCiCommand(
  name: string,
  properties: Record<string, string | number>,
  message: string,
): void {
  const data = (text: string): string => withoutCiCommands(safe(text)).replaceAll('%', '%25');
  const list = Object.entries(properties).map(
    ([key, value]) => `${key}=${data(String(value)).replace(/[:,]/g, encodeURIComponent)}`,
  );
  process.stdout.write(`::${name} ${list.join(',')}::${data(message)}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2).replace(UNSAFE, (it) => (it === '\n' ? it : escape(it))));
}

/** Progress and remarks, on standard error, where they cannot spoil a pipe. */
export function printNote(line: string): void {
  process.stderr.write(`${withoutCiCommands(line)}\n`);
}

/** `1 event`, `2,000 events`. */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;
}
