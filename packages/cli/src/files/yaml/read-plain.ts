import { setOwn } from '@trackcue/core/internal';
import { LIMITS } from '../limits';
import type { YamlMember, YamlNode } from './node';
import { MAX_KEY_LENGTH, plainValue } from './scalars';

const QUOTED = /"(?:[^"\\\p{Cc}]|\\["\\nrt]|\\u[\da-f]{4})*"/u.source;
const KEY = new RegExp(`(${QUOTED}|[^"\\n][^\\n]{0,${MAX_KEY_LENGTH}}?):(?=[ \\n]|$)`, 'uy');
const DASH = /-(?= )/y;
/** The rest of a line: a value, a comment, both or neither. */
const REST = new RegExp(`( *)(${QUOTED}|[^ "#\\n][^\\n]*?)??(?: +#[^\\n]*| *)(?=\\n|$)`, 'uy');
/** Up to the next text that is no comment. */
const GAP = /(?: *(?:#[^\n]*)?(?:\n|$))*? *(?=[^ #\n]|$)/y;
/** Past this, the patterns above would be slow on a line of nothing but spaces. */
const LONG_SPACE = ' '.repeat(2 * LIMITS.depth);

class NotPlain extends Error {}

function valueOf(token: string): unknown {
  const value: unknown = token.startsWith('"') ? JSON.parse(token) : plainValue(token);
  if (value === undefined) throw new NotPlain();
  return value;
}

/**
 * Reads the YAML that the command writes, with any comments, several times faster than the library:
 * block maps and lists, with each scalar on one line. Undefined for any other text.
 */
export function readPlainYaml(text: string): YamlNode | undefined {
  let at = 0;
  /** Of `at`, where a member may start; -1 at the end. */
  let column = 0;

  function match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(text);
  }

  function moveTo(offset: number): void {
    at = offset;
    at += match(GAP)![0].length;
    column = at < text.length ? at - text.lastIndexOf('\n', at - 1) - 1 : -1;
  }

  /** What follows a colon or a dash. */
  function readValue(indent: number, isItem: boolean, depth: number): YamlNode {
    const [line, space, token] = match(REST) ?? [];
    if (line === undefined || depth >= LIMITS.depth) throw new NotPlain();
    const [start, lineEnd] = [at + space!.length, at + line.length];
    if (token === undefined) {
      moveTo(lineEnd);
      if (column > indent || (column === indent && !isItem && match(DASH))) return readBlock(depth);
      throw new NotPlain();
    }
    moveTo(lineEnd);
    const end = start + token.length;
    if (token !== '{}' && token !== '[]') return { value: valueOf(token), start, end };
    return { value: JSON.parse(token), start, end, members: [], isFlow: true };
  }

  function readItem(indent: number, depth: number): YamlMember {
    const [start, head] = [at, at + 1];
    [at, column] = [head + 1, indent + 2];
    if (match(KEY)) return { start, head, node: readBlock(depth + 1) };
    at = head;
    return { start, head, node: readValue(indent, true, depth + 1) };
  }

  function readPair(indent: number, depth: number): YamlMember {
    const [start, token] = [at, match(KEY)?.[1]];
    const key = token && valueOf(token);
    if (typeof key !== 'string' || token!.length > MAX_KEY_LENGTH) throw new NotPlain();
    const head = (at += token!.length + 1);
    return { key, start, head, node: readValue(indent, false, depth + 1) };
  }

  function readBlock(depth: number): YamlNode {
    const [start, indent, isList] = [at, column, !!match(DASH)];
    const members: YamlMember[] = [];
    while (column === indent && (!isList || match(DASH)))
      members.push((isList ? readItem : readPair)(indent, depth));
    const { end } = members.at(-1)!.node;
    if (isList) return { value: members.map((it) => it.node.value), start, end, members };
    const value = {};
    for (const { key, node } of members) {
      if (Object.hasOwn(value, key!)) throw new NotPlain();
      setOwn(value, key!, node.value);
    }
    return { value, start, end, members };
  }

  try {
    if (text.includes(LONG_SPACE)) return undefined;
    moveTo(0);
    const root = column === 0 ? readBlock(0) : undefined;
    return column < 0 ? root : undefined;
  } catch (error) {
    // A pattern runs out of stack on a text, or a run of comments, of some megabytes.
    if (error instanceof NotPlain || error instanceof RangeError) return undefined;
    throw error;
  }
}
