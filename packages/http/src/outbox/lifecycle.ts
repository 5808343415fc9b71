/** A hidden page may be closed, or frozen, without further notice. */
export const isHidden = (): boolean => globalThis.document?.visibilityState === 'hidden';

/** Follows the page's comings and goings. Gives the function that stops it. */
export function watchPage(
  onLeave: () => void,
  onOnline: () => void,
  onOtherPage: (event: Partial<StorageEvent & PageTransitionEvent>) => void,
): () => void {
  const onVisibility = (): unknown => isHidden() && onLeave();
  const each = (method: 'addEventListener' | 'removeEventListener'): void => {
    document[method]('visibilitychange', onVisibility);
    window[method]('pagehide', onLeave);
    window[method]('pageshow', onOtherPage);
    window[method]('storage', onOtherPage);
    window[method]('online', onOnline);
  };
  each('addEventListener');
  return () => each('removeEventListener');
}

// One listener serves all outboxes: a server may have one for each request, and Node warns at 11.
const exitTasks = new Set<() => void>();
const runExitTasks = (): void => exitTasks.forEach((task) => task());

/** Sets whether `task` runs when Node has nothing left to do. */
export function setExitTask(task: () => void, wanted: boolean): void {
  const node = globalThis.process as Partial<typeof process> | undefined;
  if (wanted) exitTasks.add(task);
  else exitTasks.delete(task);
  node?.off?.('beforeExit', runExitTasks);
  if (exitTasks.size) node?.on?.('beforeExit', runExitTasks);
}
