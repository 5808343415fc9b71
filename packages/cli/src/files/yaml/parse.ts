import type { DataDocument } from '../document';
import { fileError } from '../file-error';
import { LIMITS, tooLarge } from '../limits';
import { lineFinder, type Member } from '../lines';
import type { YamlNode } from './node';
import { readAnyYaml } from './read-any';
import { readYamlFast } from './read-fast';

/** A file is read before it is edited, and need not be parsed twice. */
let latest: { text: string; root: YamlNode } | undefined;

function read(file: string, text: string): YamlNode {
  if (text.length > LIMITS.yamlBytes) throw fileError(file, undefined, tooLarge(LIMITS.yamlBytes));
  return readYamlFast(text) ?? readAnyYaml(file, text);
}

/** The syntax tree, which must not be changed, or a `CliError`. */
export function yamlTree(file: string, text: string): YamlNode {
  if (latest?.text !== text) latest = { text, root: read(file, text) };
  return latest.root;
}

export function parseYaml(file: string, text: string): DataDocument {
  const root = yamlTree(file, text);
  return {
    file,
    value: structuredClone(root.value),
    lineOf: lineFinder(text, () => ({ node: root, offset: root.start }), membersOf),
  };
}

function membersOf({ members = [] }: YamlNode): [string, Member<YamlNode>][] {
  return members.map(({ key, start, node }, at) => [key ?? String(at), { node, offset: start }]);
}
