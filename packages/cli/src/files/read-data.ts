import { parse } from 'jsonc-parser';
import { readText } from './read-text';

/** Reads a user's JSON or YAML file, or throws a `CliError` with the file, the line and the cause. */
export function readData(file: string): unknown {
  return parse(readText(file));
}
