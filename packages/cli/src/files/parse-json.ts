import { setOwn } from '@trackcue/core/internal';
import type { Node } from 'jsonc-parser';
import { type DataDocument, duplicateKey } from './document';
import { fileError } from './file-error';
import { library } from './libraries';
import { LIMITS, TOO_DEEP } from './limits';
import { lineFinder, type Member } from './lines';

const CAUSES: Record<string, string> = {
  InvalidNumberFormat: 'This is not a number',
  PropertyNameExpected: 'A name in double quotes is missing',
  ValueExpected: 'A value is missing',
  ColonExpected: 'A colon is missing',
  CommaExpected: 'A comma is missing before this',
  CloseBraceExpected: 'A closing } is missing',
  CloseBracketExpected: 'A closing ] is missing',
  EndOfFileExpected: 'There is more after the end of the JSON value',
  UnexpectedEndOfComment: 'This comment is never closed',
  UnexpectedEndOfString: 'This text has no closing quote',
  UnexpectedEndOfNumber: 'This number is cut short',
  InvalidUnicode: '\\u needs four hexadecimal digits',
  InvalidEscapeCharacter: 'A backslash in text must be doubled',
  InvalidCharacter: 'A tab or another control character in text must be escaped',
};

const MAX_QUOTED = 30;

function causeOf(code: string, found: string): string {
  if (!found) return 'The file ends before its JSON does';
  if (found.startsWith('<<<<<<<')) return 'This is an unresolved merge conflict';
  if (found.startsWith('```')) return 'This is a Markdown fence; remove it';
  return CAUSES[code] ?? `${found} is not JSON, where names and text need straight double quotes`;
}

interface Container {
  value: Record<string, unknown> | unknown[];
  key: string;
  lines?: Map<string, number>;
}

/** JSON with comments and trailing commas. */
export function parseJson(file: string, text: string): DataDocument {
  return {
    file,
    value: parseStrict(text) ?? parseLenient(file, text),
    lineOf: lineFinder(text, () => memberAt(jsonTree(text)), membersOf),
  };
}

/** Many times faster. Undefined for all that it cannot read, or that may have a key twice. */
function parseStrict(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return keyCount(value, 0) === (text.match(/"\s*:/g)?.length ?? 0) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** NaN for a value that is nested too deeply. */
function keyCount(value: unknown, depth: number): number {
  if (typeof value !== 'object' || !value) return 0;
  if (depth >= LIMITS.depth) return NaN;
  const members = Object.values(value);
  let count = Array.isArray(value) ? 0 : members.length;
  for (const it of members) count += keyCount(it, depth + 1);
  return count;
}

/** Built here, since the library's `parse` drops `__proto__`. */
function parseLenient(file: string, text: string): unknown {
  const { visit, printParseErrorCode } = library('jsonc-parser');
  const root: unknown[] = [];
  const open: Container[] = [{ value: root, key: '' }];
  const add = (value: unknown): void => {
    const parent = open.at(-1)!;
    if (Array.isArray(parent.value)) parent.value.push(value);
    else setOwn(parent.value, parent.key, value);
  };
  const begin = (value: Container['value'], line: number): void => {
    if (open.length > LIMITS.depth) throw fileError(file, line + 1, TOO_DEEP);
    add(value);
    open.push({ value, key: '' });
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin({}, line),
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: add,
      onObjectProperty(key, _offset, _length, line) {
        const parent = open.at(-1)!;
        const first = (parent.lines ??= new Map()).get(key);
        if (first) throw fileError(file, line + 1, duplicateKey(key, first));
        parent.lines.set((parent.key = key), line + 1);
      },
      onError(code, offset, length, line, column) {
        const found = text.slice(offset, offset + Math.min(length, MAX_QUOTED));
        const cause = causeOf(printParseErrorCode(code), found);
        throw fileError(file, line + 1, found ? `${cause} (column ${column + 1}).` : `${cause}.`);
      },
    },
    { allowTrailingComma: true },
  );
  return root[0];
}

/** The syntax tree of text that `parseJson` has accepted. */
export function jsonTree(text: string): Node {
  return library('jsonc-parser').parseTree(text, [], { allowTrailingComma: true })!;
}

const memberAt = (node: Node, { offset } = node): Member<Node> => ({ node, offset });

function membersOf({ type, children = [] }: Node): [string, Member<Node>][] {
  return children.map((child, at) => {
    if (type === 'array') return [String(at), memberAt(child)];
    const [key, value] = child.children as [Node, Node];
    return [key.value as string, memberAt(value, key)];
  });
}
