import { existsSync, statSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { printNote, safe } from '../terminal/print';
import { withLineFeeds } from './data-text';
import { editJson, jsonComments } from './edit-json';
import { editYaml, toYaml, yamlComments } from './edit-yaml';
import { fileError, shownPath } from './file-error';
import { parseJson } from './parse-json';
import { parseYaml } from './parse-yaml';
import { isYamlFile } from './read-data';
import { readText } from './read-text';
import { writeFileAtomic } from './write-file';

const YAML = { parse: parseYaml, create: toYaml, edit: editYaml, comments: yamlComments };
const JSONC = {
  parse: parseJson,
  create: (value: unknown) => `${JSON.stringify(value, null, 2)}\n`,
  edit: editJson,
  comments: jsonComments,
};

/**
 * Writes JSON or YAML, by the file's name. A file that exists is edited, so that it keeps its
 * comments, order, indentation and line endings.
 */
export function writeData(file: string, data: unknown): void {
  const syntax = isYamlFile(file) ? YAML : JSONC;
  const value: unknown = JSON.parse(JSON.stringify(data));
  const original = existsSync(file) && statSync(file).isFile() ? readText(file) : '';
  if (!original.trim()) return writeFileAtomic(file, syntax.create(value));

  const text = withLineFeeds(original);
  const old = syntax.parse(file, text).value;
  if (isDeepStrictEqual(old, value)) return;
  const edited = syntax.edit(text, old, value);
  if (!isDeepStrictEqual(syntax.parse(file, edited).value, value)) {
    const cause = 'It cannot be edited in place, so it is unchanged. Write to a new file.';
    throw fileError(file, undefined, cause);
  }
  writeFileAtomic(file, original.includes('\r\n') ? edited.replaceAll('\n', '\r\n') : edited);

  const kept = syntax.comments(edited).map((comment) => comment.trim());
  for (const comment of syntax.comments(text)) {
    const at = kept.indexOf(comment.trim());
    if (at >= 0) kept.splice(at, 1);
    else printNote(safe(`${shownPath(file)}: A comment went with what it described: ${comment}`));
  }
}
