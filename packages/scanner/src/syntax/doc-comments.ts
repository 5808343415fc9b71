import { memoizeNode } from '../memoize';
import type { Node } from './nodes';
import { commentsIn } from './parse-script';
import { type Source, sourceOf } from './source';

export interface Doc {
  description?: string;
  /** True, or the text of what to use instead. */
  deprecated?: true | string;
}

/** A comment before one of these is about what it holds, too. */
const HOLDER =
  /^(Export\w+Declaration|Property|TS(TypeAliasDeclaration|EnumMember|LiteralType|TypeAnnotation|PropertySignature))$/;

/** By the start of the code that follows each. A union's bar may stand between the two. */
const docsIn = memoizeNode(({ file, text }: Source): Map<number, string> => {
  const docs = new Map<number, string>();
  const gap = /(\s|\/\/.*|[|(])*/y;
  for (const { type, value, end } of commentsIn(file, text)) {
    if (type !== 'Block' || !value.startsWith('*')) continue;
    gap.lastIndex = end;
    docs.set(end + gap.exec(text)![0].length, value);
  }
  return docs;
});

/** Lines are joined, unless they are paragraphs or the items of a list. */
function toProse(text: string): string {
  return text
    .replace(/\{@link\w*\s+([^\s|}]+)[\s|]*([^}]*)\}/g, (_all, target, label) => label || target)
    .trim()
    .replace(/(?<!\n)\n(?!\n|[-*] |\d+\. )/g, ' ');
}

function parseDoc(comment: string): Doc {
  const lines = comment.split(/\r\n?|\n/).map((it) => it.replace(/^\s*\*+/, '').trim());
  const [summary = '', ...tags] = lines
    .join('\n')
    .split(/(?:^|\s)(?=@(?:deprecated|description)\b)|^(?=@\w)/m);
  const blocks = summary.startsWith('@') ? ['', summary, ...tags] : [summary, ...tags];
  const tag = (name: string): string | undefined =>
    blocks.find((it) => it.startsWith(`@${name}`))?.slice(name.length + 1);
  const description = toProse(tag('description') ?? blocks[0]!);
  const deprecated = tag('deprecated');
  return {
    ...(description && { description }),
    ...(deprecated !== undefined && { deprecated: toProse(deprecated) || true }),
  };
}

/** What the doc comment of a member, a type or an enum's value says. */
export function docOf(node: Node): Doc {
  const comment = docsIn(sourceOf(node)).get(node.start);
  if (comment) return parseDoc(comment);
  return node.parent && HOLDER.test(node.parent.type) ? docOf(node.parent) : {};
}
