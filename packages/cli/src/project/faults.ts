import { CliError } from '../exit';
import type { DataDocument, DataPath } from '../files/document';
import { placeIn, shownPath } from '../files/file-error';

const MAX_SHOWN = 20;

export interface Fault {
  path: DataPath;
  message: string;
}

/** Throws a `CliError` that lists the faults with their lines, if there are any. */
export function refuseFaults(document: DataDocument, kind: string, faults: Fault[]): void {
  if (!faults.length) return;
  const lines = faults.slice(0, MAX_SHOWN).map(({ path, message }) => {
    const trail = path.length > 1 ? ` (in ${path.slice(0, -1).join(' › ')})` : '';
    return `${placeIn(document.file, document.lineOf(path))}: ${message}${trail}`;
  });
  if (faults.length > MAX_SHOWN) lines.push(`and ${faults.length - MAX_SHOWN} more`);
  throw new CliError(
    [`${shownPath(document.file)} is not a usable ${kind}:`, ...lines].join('\n  '),
  );
}
