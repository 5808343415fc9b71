/** Waits for `work` to settle, but no longer than `ms`, if that is given. Never rejects. */
export function within(ms: number | undefined, work: unknown): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      clearTimeout(timer);
      resolve();
    };
    // A longer timer would fire at once.
    const timer = (ms as number) < 2 ** 31 ? setTimeout(done, ms) : undefined;
    Promise.resolve(work).then(done, done);
  });
}
