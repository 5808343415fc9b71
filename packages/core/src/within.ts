/** Waits for `work` to settle, but no longer than `ms`. Never rejects. */
export function within(ms: number, work: unknown): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      clearTimeout(timer);
      resolve();
    };
    const timer = setTimeout(done, ms);
    Promise.resolve(work).then(done, done);
  });
}
