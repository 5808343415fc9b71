import { existsSync, statSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { CliError } from '../exit';
import { groupBy } from '../group-by';
import { printNote, safe } from '../terminal/print';
import { withLineFeeds } from './data-text';
import type { EditOptions } from './document';
import { editJson, jsonComments } from './edit-json';
import { encodeLike, isLegacyText } from './encode-like';
import { fileError, shownPath } from './file-error';
import { parseJson } from './parse-json';
import { readBytes } from './read-bytes';
import { isYamlFile } from './read-data';
import { decodeText } from './read-text';
import { writeFileAtomic } from './write-file';
import { editYaml, yamlComments } from './yaml/edit';
import { yamlTree } from './yaml/parse';
import { toYaml } from './yaml/print';

const YAML = {
  parse: yamlTree,
  create: toYaml,
  edit: (text: string, _old: unknown, value: unknown, options: EditOptions) =>
    editYaml(text, value, options),
  comments: yamlComments,
};
const JSONC = {
  parse: parseJson,
  create: (value: unknown, options: EditOptions) => editJson('null\n', null, value, options),
  edit: editJson,
  comments: jsonComments,
};

/**
 * Writes JSON or YAML, by the file's name. A file that exists is edited, so that it keeps its
 * comments, order, indentation, encoding and line endings.
 */
export function writeData(file: string, data: unknown, options: EditOptions = {}): void {
  const syntax = isYamlFile(file) ? YAML : JSONC;
  const value: unknown = JSON.parse(JSON.stringify(data));
  const bytes = existsSync(file) && statSync(file).isFile() ? readBytes(file) : Buffer.of();
  const text = withLineFeeds(decodeText(bytes));
  if (!text.trim()) return writeFileAtomic(file, syntax.create(value, options));

  const old = syntax.parse(file, text).value;
  if (isDeepStrictEqual(old, value)) return;
  const edited = syntax.edit(text, old, value, { ...options, isAscii: isLegacyText(bytes) });
  if (!reads(() => syntax.parse(file, edited).value, value)) {
    const cause = 'It cannot be edited in place, so it is unchanged. Write to a new file.';
    throw fileError(file, undefined, cause);
  }
  writeFileAtomic(file, encodeLike(bytes, edited));

  const comments = syntax.comments(text);
  const kept = groupBy(comments.length ? syntax.comments(edited) : [], (it) => it.trim());
  for (const comment of comments) {
    if (kept.get(comment.trim())?.pop()) continue;
    printNote(safe(`${shownPath(file)}: A comment went with what it described: ${comment}`));
  }
}

/** A fault in edited text is not the user's, and its line is not in their file. */
function reads(parse: () => unknown, value: unknown): boolean {
  try {
    return isDeepStrictEqual(parse(), value);
  } catch (error) {
    if (error instanceof CliError) return false;
    throw error;
  }
}
