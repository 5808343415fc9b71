import { type Dirent, readdirSync } from 'node:fs';
import { accessError } from './file-error';

/** Lists a user's folder, or throws a `CliError` that names it. */
export function readFolder(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw accessError('read', folder, error);
  }
}
