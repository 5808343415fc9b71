import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { makeFolder } from '../support/cli';

/** Writes one file for this test, and gives its path. */
export function makeFile(name: string, content: unknown) {
  return join(makeFolder({ [name]: content }), name);
}

/** Keeps what this process writes to a stream, until the test ends. */
export function capture(stream: NodeJS.WriteStream) {
  const spy = vi.spyOn(stream, 'write').mockReturnValue(true);
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.map(([text]) => text).join('');
}
