const printed = new Set<string>();

/**
 * Prints a development warning once. Guard each call with `process.env.NODE_ENV !== 'production'`,
 * written out in place, so that the app's bundler removes the text too.
 */
export function warn(message: string, ...details: unknown[]): void {
  if (printed.has(message)) return;
  printed.add(message);
  try {
    // The message may hold users' text, so it must not be the format string.
    console.warn(`[trackcue] ${message}`.replaceAll('%', details.length ? '%%' : '%'), ...details);
  } catch {
    // Some test set-ups make a warning throw, and tracking throws into no app.
  }
}
