import { isDeepStrictEqual } from 'node:util';
import { isRecord } from '@trackcue/core/internal';
import type { Node } from 'jsonc-parser';
import type { DataPath, EditOptions } from './document';
import { keepOrder, matchItems } from './keep-order';
import { library } from './libraries';
import { jsonTree } from './parse-json';
import { jsonPrinter, toJson } from './print-json';

type Data = Record<string, unknown>;

/** A property or an item, with the comments and the space that belong to it. */
interface Member {
  before: string;
  /** Up to where its comma is, or would be. */
  text: string;
  /** The rest of its line. */
  after: string;
  isNew?: boolean;
}

/** An object or a list, in its parts. */
interface Layout {
  /** The rest of the opening bracket's line, if no member is on it. */
  opening: string;
  members: Member[];
  /** What comes between the last member and the closing bracket. */
  closing: string;
  hasLastComma: boolean;
  /** Of the members; undefined if they do not start on lines of their own. */
  indent: string | undefined;
}

const COMMENT = /\/\/.*|\/\*[^]*?\*\//;
const COMMENT_OR_COMMA = new RegExp(`${COMMENT.source}|,`, 'g');
const REST_OF_LINE = new RegExp(`^(?:[ \\t]*(?:${COMMENT.source}))*[ \\t]*(?=\\n)`);

const endOf = (node: Node): number => node.offset + node.length;

export function jsonComments(text: string): string[] {
  const comments: string[] = [];
  library('jsonc-parser').visit(text, {
    onComment: (offset, length) => void comments.push(text.slice(offset, offset + length)),
  });
  return comments;
}

/**
 * Makes JSON text hold `value`, leaving all that is unchanged as it was typed. One pass, where the
 * library's `modify` would parse the whole file again for each change.
 */
export function editJson(
  text: string,
  old: unknown,
  value: unknown,
  options: EditOptions = {},
): string {
  const print = jsonPrinter(/^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ', options);

  function edit(node: Node, was: unknown, wanted: unknown, path: DataPath, indent: string): string {
    const written = text.slice(node.offset, endOf(node));
    if (isDeepStrictEqual(was, wanted)) return written;
    const isList = Array.isArray(was) && Array.isArray(wanted);
    if (!isList && !(isRecord(was) && isRecord(wanted))) return print(wanted, path, indent);
    const children = node.children!;
    if (!children.length) return fill(written, print(wanted, path, indent));

    const layout = layoutOf(text, node);
    const space = layout.indent === undefined ? ' ' : `\n${layout.indent}`;
    const olds = isList ? undefined : new Map(children.map((it, at) => [keyOf(it), at]));
    const places: [key: string | number, at: number][] = isList
      ? matchItems(was, wanted).map((at, index) => [index, at])
      : keepOrder([...olds!.keys()], Object.keys(wanted as Data)).map((key) => [
          key,
          olds!.get(key) ?? -1,
        ]);
    const members = places.map(([key, at], index): Member => {
      const [child, inner] = [children[at], (wanted as Data)[key]];
      if (!child) {
        const name = isList ? '' : `${toJson(key, options)}: `;
        const before = isList && !index && space === ' ' ? '' : space;
        return {
          before,
          text: name + print(inner, [...path, key], layout.indent),
          after: '',
          isNew: true,
        };
      }
      const member = layout.members[at]!;
      const part = isList ? child : child.children![1]!;
      const from = (was as Data)[isList ? at : key];
      const edited = edit(part, from, inner, [...path, key], layout.indent ?? indent);
      const name = member.text.slice(0, part.offset - child.offset);
      return { ...member, text: name + edited + member.text.slice(child.length) };
    });
    const needsComma = options.keepsLines && !isList && !layout.hasLastComma;
    const body = join(needsComma ? withOldLineLast(members) : members, layout, indent);
    return written[0] + body + written.at(-1);
  }

  const root = jsonTree(text);
  return text.slice(0, root.offset) + edit(root, old, value, [], '') + text.slice(endOf(root));
}

const keyOf = (property: Node): string => property.children![0]!.value as string;

/** Puts members into empty brackets. What stood between those stays, and so does a last line. */
function fill(empty: string, filled: string): string {
  const lastBreak = empty.lastIndexOf('\n');
  const isOpen = lastBreak >= 0 && !empty.slice(lastBreak, -1).trim();
  if (!isOpen) return empty.slice(0, -1) + filled.slice(1);
  const lines = filled.slice(1, filled.lastIndexOf('\n'));
  return empty.slice(0, lastBreak) + lines + empty.slice(lastBreak);
}

const lastLine = ({ text, after }: Member): string | undefined => /\n.*$/.exec(text + after)?.[0];

/**
 * A new last member would put a comma on the line before it, so it goes before the last old one.
 * There is no need where both end in the same line, such as a brace: that line is then the new one's.
 */
function withOldLineLast(members: Member[]): Member[] {
  const at = members.findLastIndex((it) => !it.isNew);
  const old = members[at];
  if (!old?.before.includes('\n')) return members;
  const isAlike = lastLine(old) !== undefined && lastLine(old) === lastLine(members.at(-1)!);
  return isAlike ? members : [...members.toSpliced(at, 1), old];
}

function join(members: Member[], layout: Layout, indent: string): string {
  const { opening, closing, hasLastComma } = layout;
  const lineEndBefore = (at: number): string => members[at - 1]?.after ?? opening;
  const parts = members.map(({ before, text, after }, at) => {
    // A line comment must not swallow what now follows it.
    const isCut = lineEndBefore(at) && !before.startsWith('\n');
    const comma = at < members.length - 1 || hasLastComma ? ',' : '';
    return (isCut ? '\n' : '') + before + text + comma + after;
  });
  const end = lineEndBefore(members.length) && !closing.startsWith('\n') ? `\n${indent}` : '';
  return opening + parts.join('') + end + closing;
}

function layoutOf(text: string, node: Node): Layout {
  const children = node.children!;
  const start = text.slice(node.offset + 1, children[0]!.offset);
  const opening = REST_OF_LINE.exec(start)?.[0] ?? '';
  let before = start.slice(opening.length);
  let hasComma = false;
  const members = children.map((child, at) => {
    const gap = text.slice(endOf(child), children[at + 1]?.offset ?? endOf(node) - 1);
    const comma = [...gap.matchAll(COMMENT_OR_COMMA)].find(([it]) => it === ',')?.index;
    const rest = gap.slice(comma === undefined ? 0 : comma + 1);
    const after = REST_OF_LINE.exec(rest)?.[0] ?? '';
    const member = { before, text: text.slice(child.offset, endOf(child) + (comma ?? 0)), after };
    [before, hasComma] = [rest.slice(after.length), comma !== undefined];
    return member;
  });
  const indent = /\n([ \t]*)$/.exec(members[0]!.before)?.[1];
  return { opening, members, closing: before, hasLastComma: hasComma, indent };
}
