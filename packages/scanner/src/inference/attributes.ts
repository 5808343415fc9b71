import { ANY } from '../events/configured';
import type { Use } from '../flow/uses';
import type { ElementEntry } from '../options';
import { dottedPath, keyOf, lastName, nameOf } from '../syntax/names';
import {
  type CallNode,
  enclosing,
  isFunction,
  type Node,
  type NodeOf,
  walk,
} from '../syntax/nodes';
import { findBinding } from '../syntax/scopes';
import type { Source } from '../syntax/source';
import { evaluate } from '../values/evaluate';
import { isMessageKind, LIKELY, UNLABELLED, weighLabel } from './labels';
import { isGeneric, scoreContext, wordsOf } from './vocabulary';

const datasetAttribute = (key: string): string =>
  `data-${key.replace(/[A-Z]/g, (it) => `-${it.toLowerCase()}`)}`;

/** The attribute that an expression reads: `element.dataset.name` or `getAttribute('name')`. */
function attributeRead(node: Node): string | undefined {
  if (node.type === 'CallExpression' && lastName(node.callee) === 'getAttribute') {
    const [value] = node.arguments[0] ? evaluate(node.arguments[0], undefined) : [];
    const name = value?.kind === 'literal' ? `${value.value}` : '';
    return name.startsWith('data-') ? name : undefined;
  }
  const key =
    node.type === 'MemberExpression' && lastName(node.object) === 'dataset' && keyOf(node);
  return key ? datasetAttribute(key) : undefined;
}

/** The attribute that a local variable is read from. */
function attributeIn(variable: Node, seen: Set<Node>): string | undefined {
  const binding = variable.type === 'Identifier' && findBinding(variable, variable.name, 'value');
  if (!binding || seen.has(binding) || !enclosing(binding, isFunction)) return undefined;
  const holder = binding.parent!;
  const declarator = holder.type === 'Property' ? holder.parent!.parent! : holder;
  if (declarator.type !== 'VariableDeclarator' || !declarator.init) return undefined;
  return holder.type === 'Property' && dottedPath(declarator.init).endsWith('dataset')
    ? datasetAttribute(keyOf(holder) ?? '')
    : attributeBehind(declarator.init, seen.add(binding));
}

/** An attribute that is only a part of the name, or a key into a table of names, is not the name. */
function isOtherThanName(node: Node): boolean {
  const isKey = node.parent?.type === 'MemberExpression' && node.parent.property === node;
  return isKey || node.type === 'TemplateLiteral' || node.type === 'BinaryExpression';
}

/** The attribute that a name is read from, as an entry's `name`. */
function attributeBehind(expression: Node, seen = new Set<Node>()): string | undefined {
  let found: string | undefined;
  let isPath = false;
  walk(expression, (node) => {
    isPath ||=
      node.type === 'CallExpression' &&
      lastName(node.callee) === 'split' &&
      nameOf(node.arguments[0]) === '.';
    if (isOtherThanName(node)) return false;
    found ??= attributeRead(node) ?? attributeIn(node, seen);
    return node.type === 'Property' ? weighLabel(wordsOf(keyOf(node) ?? '')) >= UNLABELLED : !found;
  });
  return found && isPath ? `${found}.${ANY}` : found;
}

/** Of the attributes that a call's arguments read, the one most likely to have the name. */
function attributeSentBy(call: CallNode): string | undefined {
  const args = call.arguments.filter(
    (it) => !isMessageKind(nameOf(it) ?? '') || it.type !== 'Literal',
  );
  const names = args.map((it) => attributeBehind(it));
  // What follows an argument that reads no attribute is that event's data.
  const leading = names.slice(0, [...names, undefined].indexOf(undefined)) as string[];
  const weigh = (name: string): number => weighLabel(wordsOf(name));
  return leading.toSorted((a, b) => weigh(b) - weigh(a))[0];
}

/** An attribute that a tag manager, or code that we cannot follow, reads the name from. */
function isEventAttribute(words: string): boolean {
  const subject = /^(?:data )?(.+) (event|action)( name)?$/.exec(words)?.[1];
  return !!subject && isGeneric(subject) && scoreContext(subject) > 0;
}

/** `data-track={Events.Paid}`. With any other value, such an attribute may only label an element. */
function holdsListedEvent({ value }: NodeOf<'JSXAttribute'>, name: string): boolean {
  const words = wordsOf(name);
  if (!isGeneric(words) || scoreContext(words) <= 0) return false;
  const path = value?.type === 'JSXExpressionContainer' ? dottedPath(value.expression) : '';
  return /^[A-Z]\w*\./.test(path) && /\bevents?\b/.test(wordsOf(path.split('.')[0]!));
}

/** The entry for an attribute whose name, or whose element's, says that it holds an event's. */
function tellingEntry(attribute: Node, name: string): ElementEntry | undefined {
  if (attribute.type !== 'JSXAttribute') return undefined;
  if (isEventAttribute(wordsOf(name)) || holdsListedEvent(attribute, name))
    return { tag: ANY, name };
  const tag = lastName((attribute.parent as NodeOf<'JSXOpeningElement'>).name);
  const isTelling = /^[A-Z]/.test(tag) && isGeneric(wordsOf(tag)) && scoreContext(wordsOf(tag)) > 0;
  return isTelling && weighLabel(wordsOf(name)) > LIKELY ? { tag, name } : undefined;
}

/** Attributes that name an event. `senders` are calls that may read one from any element. */
export function attributeEntries(sources: Source[], senders: Use[]): ElementEntry[] {
  const read = senders.flatMap(({ site }): ElementEntry[] => {
    const name = site.type === 'CallExpression' && attributeSentBy(site);
    return name ? [{ tag: ANY, name }] : [];
  });
  const telling = sources
    .flatMap(({ words }) =>
      [...words].filter(([word]) => /event|action|track|analytics/i.test(word)),
    )
    .flatMap(([word, nodes]) => nodes.flatMap((it) => tellingEntry(it.parent!, word) ?? []));
  return [...new Map([...read, ...telling].map((it) => [`${it.tag} ${it.name}`, it])).values()];
}
