import type { Codebase } from '../codebase/codebase';
import { type ClassNode, type Node, type NodeOf, walk } from './nodes';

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

const sources = new WeakMap<Node, Source>();

/** Gives each node its parent, and indexes the identifiers. */
export function createSource(parts: Omit<Source, 'words'>): Source {
  const source: Source = { ...parts, words: new Map() };
  walk(source.root, (node, parent) => {
    if (parent) node.parent = parent;
    if (!node.type.endsWith('Identifier')) return;
    const { name } = node as NodeOf<'Identifier'>;
    const known = source.words.get(name);
    if (known) known.push(node);
    else source.words.set(name, [node]);
  });
  sources.set(source.root, source);
  return source;
}

export function sourceOf(node: Node): Source {
  let root = node;
  while (root.parent) root = root.parent;
  return sources.get(root)!;
}

/** A node's code on one short line, for a message. */
export function quoteCode(node: Node): string {
  const written = sourceOf(node).text.slice(node.start, node.end);
  const code = node.type === 'Identifier' ? node.name : written.trim().replace(/\s+/g, ' ');
  return `\`${code.length > 50 ? `${code.slice(0, 49)}…` : code}\``;
}
