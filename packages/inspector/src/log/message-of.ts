import { snapshot } from '@trackcue/core/internal';

/** An error as text. Adapters and plugins may throw anything, even what JSON cannot hold. */
export function messageOf(error: unknown): string {
  const message = (error as Partial<Error> | null | undefined)?.message ?? error;
  return typeof message === 'string'
    ? message
    : (JSON.stringify(snapshot(message)) ?? 'No message');
}
