import { decodeDataText } from './data-text';
import type { DataDocument } from './document';
import { fileError } from './file-error';
import { parseJson } from './parse-json';
import { parseYaml } from './yaml/parse';
import { readBytes } from './read-bytes';

export function isYamlFile(file: string): boolean {
  return /\.ya?ml$/i.test(file);
}

export function isDataFile(file: string): boolean {
  return /\.json[c5]?$/i.test(file) || isYamlFile(file);
}

/** `readData`, with the means to say on which line a value is. */
export function readDocument(file: string): DataDocument {
  const text = decodeDataText(file, readBytes(file));
  if (!text.trim()) throw fileError(file, undefined, 'The file is empty.');
  return isYamlFile(file) ? parseYaml(file, text) : parseJson(file, text);
}

/** Reads a user's JSON or YAML file, or throws a `CliError` with the file, the line and the cause. */
export function readData(file: string): unknown {
  return readDocument(file).value;
}
