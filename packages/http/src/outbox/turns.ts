/** Long enough for the other tabs to see what this one has taken out of storage. */
const LINGER_MS = 250;

type Release = ((value?: unknown) => void) | undefined | void;

/**
 * Gives a function that runs `work` while no other tab does so under this name. Where there are
 * no locks (a page on plain HTTP, a frame without storage), it just runs it.
 */
export function createTurns(name: string): (work: () => unknown) => Promise<void> {
  let release: Release;
  let timer: ReturnType<typeof setTimeout> | undefined;

  return async (work) => {
    clearTimeout(timer);
    release ??= await new Promise<Release>((grant, reject) => {
      // The lock is held until the function that `grant` passes on is called.
      navigator.locks.request(name, () => new Promise(grant)).catch(reject);
    }).catch(() => {});
    await work();
    timer = setTimeout(() => (release = release?.()), LINGER_MS);
  };
}
