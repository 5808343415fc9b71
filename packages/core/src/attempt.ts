/** Runs someone else's code. Gives a promise, which never rejects, only if that gave one. */
export function attempt(
  work: () => unknown,
  onFault: (error: unknown) => void,
): Promise<unknown> | undefined {
  try {
    const result = work() as Promise<unknown> | undefined;
    if (result?.then) return Promise.resolve(result).catch(onFault);
  } catch (error) {
    onFault(error);
  }
}
