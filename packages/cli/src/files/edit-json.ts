import { isDeepStrictEqual } from 'node:util';
import { isRecord } from '@trackcue/core/internal';
import type { Node } from 'jsonc-parser';
import { keepOrder, matchItems } from './keep-order';
import { library } from './libraries';
import { jsonTree } from './parse-json';

/** A property or an item, with the comments and the space that belong to it. */
interface Member {
  before: string;
  text: string;
  /** The rest of its line, without the comma. */
  after: string;
}

const COMMENT = /\/\/.*|\/\*[^]*?\*\//;
const COMMA = new RegExp(`(${COMMENT.source})|,`, 'g');
const REST_OF_LINE = new RegExp(`^(?:[ \\t]*(?:${COMMENT.source}))*(?=[ \\t]*\\n)`);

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
export function editJson(text: string, old: unknown, value: unknown): string {
  const unit = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const fresh = (data: unknown, indent: string | undefined): string =>
    indent === undefined
      ? JSON.stringify(data)
      : JSON.stringify(data, null, unit).replaceAll('\n', `\n${indent}`);

  function edit(node: Node, was: unknown, wanted: unknown, indent: string): string {
    if (isDeepStrictEqual(was, wanted)) return text.slice(node.offset, endOf(node));
    const children = node.children ?? [];
    const isList = Array.isArray(was) && Array.isArray(wanted);
    if (!children.length || !(isList || (isRecord(was) && isRecord(wanted))))
      return fresh(wanted, indent);

    const { members, closing } = split(text, node);
    const inner = /\n([ \t]*)$/.exec(members[0]!.before)?.[1];
    const before = inner === undefined ? ' ' : `\n${inner}`;
    const edited = isList
      ? matchItems(was, wanted).map((at, index): Member => {
          const added = { before: index || inner ? before : '', after: '' };
          return members[at] ?? { ...added, text: fresh(wanted[index], inner) };
        })
      : editProperties();
    const last = edited.length - 1;
    const body = edited.map((it, at) => it.before + it.text + (at < last ? ',' : '') + it.after);
    const end = edited[last]?.after && !closing.includes('\n') ? `\n${indent}` : '';
    const joined = body.reduce((all, part, at) => {
      // A line comment must not swallow what now follows it.
      const isOpen = edited[at - 1]?.after && !/^[ \t]*\n/.test(part);
      return all + (isOpen ? '\n' : '') + part;
    }, '');
    return text[node.offset] + joined + end + closing + text[endOf(node) - 1];

    function editProperties(): Member[] {
      const [from, to] = [was, wanted] as [Record<string, unknown>, Record<string, unknown>];
      const places = new Map(children.map((it, at) => [it.children![0]!.value as string, at]));
      return keepOrder([...places.keys()], Object.keys(to)).map((key) => {
        const at = places.get(key);
        if (at === undefined)
          return { before, text: `${JSON.stringify(key)}: ${fresh(to[key], inner)}`, after: '' };
        const valueNode = children[at]!.children![1]!;
        const name = text.slice(children[at]!.offset, valueNode.offset);
        return {
          ...members[at]!,
          text: name + edit(valueNode, from[key], to[key], inner ?? indent),
        };
      });
    }
  }

  const root = jsonTree(text);
  return text.slice(0, root.offset) + edit(root, old, value, '') + text.slice(endOf(root));
}

function split(text: string, node: Node): { members: Member[]; closing: string } {
  const children = node.children!;
  let before = text.slice(node.offset + 1, children[0]!.offset);
  const members = children.map((child, at) => {
    const gap = text
      .slice(endOf(child), children[at + 1]?.offset ?? endOf(node) - 1)
      .replace(COMMA, '$1');
    const after = REST_OF_LINE.exec(gap)?.[0] ?? '';
    const member = { before, text: text.slice(child.offset, endOf(child)), after };
    before = gap.slice(after.length);
    return member;
  });
  return { members, closing: before };
}
