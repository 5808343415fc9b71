import { within } from '../within';

/** An SDK's own flush stays pending for as long as it retries. Ours must settle. */
export function flushWithin(work: unknown): Promise<void> {
  return within(2000, work);
}
