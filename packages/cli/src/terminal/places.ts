import { resolve } from 'node:path';
import { isInside, type Place, portablePath } from '@trackcue/scanner';
import { shownPath } from '../files/file-error';
import { CONFIG_FILE } from '../project/config';
import { safe } from './print';

export const NO_EVENTS_HINT = `No event was found. If the app has its own way to send them, name it under "calls" in ${CONFIG_FILE}.`;

/** `src/app.ts:3:5`, from the working directory, so that a terminal can open it. */
export function shownPlace(root: string, { file, line, column }: Place): string {
  return `${safe(shownPath(resolve(root, file)))}:${line}:${column}`;
}

/** A file's path as a code host knows it: from the checkout's top, where CI says what that is. */
export function checkoutPath(root: string, file: string): string {
  const path = resolve(root, file);
  const checkout = process.env.GITHUB_WORKSPACE;
  return portablePath(checkout && isInside(checkout, path) ? checkout : process.cwd(), path);
}
