import { readFileSync } from 'node:fs';
import { CliError } from '../exit';

/** The one place where bytes become text. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes);
}

/** Reads a user's text file, or throws a `CliError` that names it. */
export function readText(file: string): string {
  try {
    return decodeText(readFileSync(file));
  } catch (error) {
    throw new CliError(`Cannot read ${file}: ${(error as Error).message}`);
  }
}
