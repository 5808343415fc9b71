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

export interface EditOptions {
  /** Put new keys before the last one, where following it would add a comma to its line. */
  keepsLines?: boolean;
}

const COMMENT = /\/\/.*|\/\*[^]*?\*\//;
const COMMA = new RegExp(`(${COMMENT.source})|,`, 'g');
const REST_OF_LINE = new RegExp(`^(?:[ \\t]*(?:${COMMENT.source}))*(?=[ \\t]*\\n)`);

const endOf = (node: Node): number => node.offset + node.length;

const onOneLine = (data: unknown): string =>
  JSON.stringify(data, null, 1)
    .replace(/(?<=\[)\n *|\n *(?=\])/g, '')
    .replace(/\n */g, ' ');

const lastLine = ({ text, after }: Member): string | undefined => /\n.*$/.exec(text + after)?.[0];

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
  const unit = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const fresh = (data: unknown, indent: string | undefined): string =>
    indent === undefined
      ? onOneLine(data)
      : JSON.stringify(data, null, unit).replaceAll('\n', `\n${indent}`);

  function edit(node: Node, was: unknown, wanted: unknown, indent: string): string {
    if (isDeepStrictEqual(was, wanted)) return text.slice(node.offset, endOf(node));
    const children = node.children ?? [];
    const isList = Array.isArray(was) && Array.isArray(wanted);
    if (!isList && !(isRecord(was) && isRecord(wanted))) return fresh(wanted, indent);
    if (!children.length) {
      const comments = text.slice(node.offset, endOf(node) - 1).trimEnd();
      return comments + fresh(wanted, indent).slice(1);
    }

    const { members, closing, hasLastComma } = split(text, node);
    const inner = /\n([ \t]*)$/.exec(members[0]!.before)?.[1];
    const before = inner === undefined ? ' ' : `\n${inner}`;
    const edited = isList
      ? matchItems(was, wanted).map((at, index): Member => {
          const added = { before: index || inner ? before : '', after: '' };
          return members[at] ?? { ...added, text: fresh(wanted[index], inner) };
        })
      : editProperties();
    const last = edited.length - 1;
    const body = edited.map(
      (it, at) => it.before + it.text + (at < last || hasLastComma ? ',' : '') + it.after,
    );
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
      const keys = keepOrder([...places.keys()], Object.keys(to));
      const all = keys.map((key): Member => {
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
      const lastOld = keys.findLastIndex((key) => places.has(key));
      if (!options.keepsLines || hasLastComma || inner === undefined || lastOld < 0) return all;
      const closes = lastLine(all[lastOld]!);
      if (!closes || closes !== lastLine(all.at(-1)!)) all.push(...all.splice(lastOld, 1));
      return all;
    }
  }

  const root = jsonTree(text);
  return text.slice(0, root.offset) + edit(root, old, value, '') + text.slice(endOf(root));
}

function split(
  text: string,
  node: Node,
): { members: Member[]; closing: string; hasLastComma: boolean } {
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
  const tail = text.slice(endOf(children.at(-1)!), endOf(node) - 1);
  return {
    members,
    closing: before,
    hasLastComma: tail.length !== tail.replace(COMMA, '$1').length,
  };
}
