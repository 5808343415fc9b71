import { existsSync, statSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../group-by';
import { printNote, safe } from '../terminal/print';
import { withLineFeeds } from './data-text';
import { editJson, type EditOptions, jsonComments } from './edit-json';
import { editYaml, toYaml, yamlComments } from './edit-yaml';
import { fileError, shownPath } from './file-error';
import { parseJson } from './parse-json';
import { parseYaml } from './parse-yaml';
import { readBytes } from './read-bytes';
import { isYamlFile } from './read-data';
import { decodeText } from './read-text';
import { writeFileAtomic } from './write-file';

const BYTE_ORDER_MARK = '\ufeff';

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
export function writeData(file: string, data: unknown, options?: EditOptions): void {
  const syntax = isYamlFile(file) ? YAML : JSONC;
  const value: unknown = JSON.parse(JSON.stringify(data));
  const bytes = existsSync(file) && statSync(file).isFile() ? readBytes(file) : Buffer.of();
  const original = decodeText(bytes);
  if (!original.trim()) return writeFileAtomic(file, syntax.create(value));

  const text = withLineFeeds(original);
  const old = syntax.parse(file, text).value;
  if (isDeepStrictEqual(old, value)) return;
  const edited = syntax.edit(text, old, value, options);
  if (!isDeepStrictEqual(syntax.parse(file, edited).value, value)) {
    const cause = 'It cannot be edited in place, so it is unchanged. Write to a new file.';
    throw fileError(file, undefined, cause);
  }
  const mark = bytes.toString('utf8', 0, 3) === BYTE_ORDER_MARK ? BYTE_ORDER_MARK : '';
  writeFileAtomic(file, mark + withEndingsOf(original, edited));

  const kept = groupBy(syntax.comments(edited), (comment) => comment.trim());
  for (const comment of syntax.comments(text)) {
    if (kept.get(comment.trim())?.pop()) continue;
    printNote(safe(`${shownPath(file)}: A comment went with what it described: ${comment}`));
  }
}

/** An old line keeps its own ending, even in a file that mixes them; a new one takes the first's. */
function withEndingsOf(original: string, edited: string): string {
  if (!original.includes('\r\n')) return edited;
  const lines = [...original.matchAll(/([^\r\n]*)(\r?\n)/g)];
  let next = 0;
  return edited.replace(/([^\n]*)\n/g, (_all, line: string) =>
    line === lines[next]?.[1] ? lines[next++]![0] : line + lines[0]![2],
  );
}
