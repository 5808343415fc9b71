import type { Codebase } from '../codebase/codebase';
import { append } from '../groups';
import { memoizeNode } from '../memoize';
import { nameOf } from './names';
import { type ClassNode, type Node, type NodeOf, walk } from './nodes';
import type { Parsed } from './parse-script';

/** A parsed script, or an Angular template that has been put into the same kind of tree. */
export interface Source {
  codebase: Codebase;
  file: string;
  text: string;
  root: NodeOf<'Program'>;
  /** For a template: the class whose members its names mean, if that was found. */
  template?: { component: ClassNode | undefined };
  /** Every identifier, by its text. */
  words: Map<string, Node[]>;
}

/** A file's syntax, which does not depend on any other file. */
export interface Tree extends Parsed {
  words: Source['words'];
}

/** Gives each node its parent, and indexes the identifiers. */
export function createTree(parsed: Parsed): Tree {
  const words: Source['words'] = new Map();
  walk(parsed.root, (node, parent) => {
    if (parent) node.parent = parent;
    // The key of `window['gtag']` is a name like any other.
    const isKey = node.type === 'Literal' && parent?.type === 'MemberExpression';
    if (isKey || node.type.endsWith('Identifier')) append(words, nameOf(node) ?? '', node);
  });
  return { ...parsed, words };
}

const holderOf = memoizeNode<Node, { source?: Source }>(() => ({}));

/** Makes a source what `sourceOf` gives for its nodes. */
export function register(source: Source): Source {
  return (holderOf(source.root).source = source);
}

export function sourceOf(node: Node): Source {
  let root = node;
  while (root.parent) root = root.parent;
  return holderOf(root).source!;
}

/** A node's code on one short line, for a message. */
export function quoteCode(node: Node): string {
  const written = sourceOf(node).text.slice(node.start, node.end);
  const code = node.type === 'Identifier' ? node.name : written.trim().replace(/\s+/g, ' ');
  return `\`${code.length > 50 ? `${code.slice(0, 49)}…` : code}\``;
}
