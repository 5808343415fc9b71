// What a call's surroundings say: its receiver, import, type and arguments, and the function itself.
import { basename, dirname } from 'node:path';
import { memoizeNode } from '../memoize';
import { dottedPath, keyOf, nameOf } from '../syntax/names';
import {
  type CallNode,
  enclosing,
  type FunctionNode,
  isClass,
  type Node,
  walk,
} from '../syntax/nodes';
import { bindingsIn, findBinding } from '../syntax/scopes';
import { sourceOf } from '../syntax/source';
import type { Values } from '../values/value';
import { CLEAR, isCatalogue, isLogger, scoreContext, wordsOf } from './vocabulary';

/** How much of a declaration has its type, or the hook or the token that it comes from. */
const HEAD_LENGTH = 160;

const textOf = (node: Node, from = node.start): string =>
  sourceOf(node).text.slice(from, Math.min(node.end, from + HEAD_LENGTH));

/** Where the first part of a path is declared: a variable, an import, or a member of `this`. */
export function declarationOf(callee: Node): Node | undefined {
  const [first = '', second] = dottedPath(callee).replaceAll('()', '').split('.');
  const { template } = sourceOf(callee);
  const binding = findBinding(callee, first, 'value');
  if (binding || (first !== 'this' && !template)) return binding;
  const key = first === 'this' ? second : first;
  const members = (template?.component ?? enclosing(callee, isClass))?.body.body ?? [];
  const parameters = members.flatMap((it) =>
    it.type === 'MethodDefinition' && it.kind === 'constructor' ? it.value.params : [],
  );
  return (
    members.find((it) => it.type === 'PropertyDefinition' && keyOf(it) === key) ??
    parameters.flatMap(bindingsIn).find((it) => it.name === key)
  );
}

/** The text that says what a declaration is: its import, or its type and initial value. */
function describeDeclaration(declaration: Node): string {
  const statement = declaration.parent!.parent;
  if (statement?.type === 'ImportDeclaration') return statement.source.value;
  let node = declaration;
  while (/^(Property|ObjectPattern|ArrayPattern|VariableDeclarator)$/.test(node.parent!.type)) {
    node = node.parent!;
  }
  const isTakenApart = node.type === 'VariableDeclarator' && node.id.type !== 'Identifier';
  const text = textOf(node, isTakenApart ? (node as { init?: Node }).init?.start : undefined);
  // A logger is made with the name of the class that it serves.
  return text.split(/=>|\{|(?<=Logger)\(/)[0]!;
}

function describeOrigin(values: Values): string[] {
  return values.flatMap((it) => {
    if (it.kind === 'external') return [it.from, it.path.replace(/[^.]*$/, '')];
    if (it.kind !== 'function' && it.kind !== 'getter') return [];
    const { file } = sourceOf(it.at);
    const folder = dirname(file).replace(/[\\/](src|lib|utils?|hooks|services?)$/, '');
    return [basename(folder), basename(file), nameOf(enclosing(it.at, isClass)?.id) ?? ''];
  });
}

/** Whether a call is given a member of a list of events: `send(AnalyticsEvent.Paid)`. */
export function takesFromCatalogue(call: CallNode): boolean {
  const candidates = call.arguments.flatMap((it): Node[] =>
    it.type === 'ObjectExpression'
      ? it.properties.map((one) => ('value' in one ? one.value : one))
      : [it],
  );
  return candidates.some(
    (it) =>
      it.type === 'MemberExpression' &&
      /^[A-Z]/.test(keyOf(it) ?? '') &&
      isCatalogue(wordsOf(dottedPath(it.object))),
  );
}

/** How clearly one call's surroundings speak of analytics. `values` are what it calls. */
export function scoreCall(call: CallNode, values: Values): number {
  if (takesFromCatalogue(call)) return CLEAR;
  const declaration = declarationOf(call.callee);
  const clues = [
    ...dottedPath(call.callee).split('.').slice(0, -1),
    declaration ? describeDeclaration(declaration) : '',
    ...describeOrigin(values),
  ];
  return scoreContext(wordsOf(clues.join(' ')));
}

export const callsInside = memoizeNode((owner: FunctionNode): CallNode[] => {
  const calls: CallNode[] = [];
  walk(owner, (node) => void (node.type === 'CallExpression' && calls.push(node)));
  return calls;
});

/** Calls that only shape a value, and so say nothing of where it goes. */
const SHAPING = /^(json|date|object|string)\b|\bto \w*\s?string$/;
const ENDPOINT =
  /['"`}][\w:./-]*\/(collect|track|events?|analytics|telemetry|metrics|stats|usage)\b/;

/** What a function itself says: it may name a vendor or an endpoint, or only write a log. */
export function scoreDefinition(definition: FunctionNode): number {
  const { text } = sourceOf(definition);
  const callees = callsInside(definition)
    .map((it) => wordsOf(dottedPath(it.callee)))
    .filter((it) => !SHAPING.test(it));
  const parameters = definition.params.map((it) => wordsOf(textOf(it)));
  const scores = [...callees.filter((it) => !isLogger(it)), ...parameters].map(scoreContext);
  if (scores.includes(CLEAR)) return CLEAR;
  if (callees.length && callees.every(isLogger)) return -CLEAR;
  const isPosted =
    ENDPOINT.test(text.slice(definition.start, definition.end)) || text.includes('sendBeacon');
  return isPosted ? 1 : Math.min(0, ...scores);
}
