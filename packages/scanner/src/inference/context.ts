// What a call's surroundings say: its receiver, import, type and arguments, and the function itself.
import { basename, dirname } from 'node:path';
import type { Codebase } from '../codebase/codebase';
import { isInside } from '../codebase/paths';
import { memoize, memoizeNode } from '../memoize';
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
import { CLEAR, isCatalogue, isLogger, scoreContext, scoreReceiver, wordsOf } from './vocabulary';

/** How much of a declaration has its type, or the hook or the token that it comes from. */
const HEAD_LENGTH = 160;

const headOf = (node: Node, from = node.start): string =>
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
  const text = headOf(node, isTakenApart ? (node as { init?: Node }).init?.start : undefined);
  // What a thing is made with does not say what it is, and a list is no sender.
  const head = text.split(/=>|\{|(?<== )\[|(?<=new [\w$.]+|Logger)\(/)[0]!;
  return /\[\]|\b(Array|Set|Map)\b/.test(head)
    ? ''
    : head.replace((declaration as { name?: string }).name ?? keyOf(declaration) ?? '', '');
}

/** A folder that holds all the code has whatever name it was cloned under, which says nothing. */
const holdsAll = memoizeNode(({ index }: Codebase) =>
  memoize((folder: string) => [...index.texts.keys()].every((it) => isInside(folder, it))),
);

function describeOrigin(values: Values): string[] {
  return values.flatMap((it) => {
    if (it.kind === 'external') return [it.from, /^.*\(\)/.exec(it.path)?.[0] ?? ''];
    if (it.kind !== 'function' && it.kind !== 'getter') return [];
    const { file, codebase } = sourceOf(it.at);
    const folder = dirname(file).replace(/[\\/](src|lib|utils?|hooks|services?)$/, '');
    const folderName = holdsAll(codebase)(folder) ? '' : basename(folder);
    return [folderName, basename(file), nameOf(enclosing(it.at, isClass)?.id) ?? ''];
  });
}

/** Whether an expression is a constant from a list of events, by the list's name and import. */
function isFromCatalogue(node: Node | null): boolean {
  if (node?.type !== 'MemberExpression') return false;
  const path = dottedPath(node);
  if (!/event|action/i.test(path) || !/(^|\.)[A-Z]/.test(path) || path.includes('(')) return false;
  const statement = declarationOf(node)?.parent?.parent;
  const from = statement?.type === 'ImportDeclaration' ? statement.source.value : '';
  const lists = path.split('.').map((_, at, all) => all.slice(0, at).join(' '));
  // `actions` from an analytics module are Redux's.
  return lists.some((it) => isCatalogue(wordsOf(/event/i.test(it) ? `${from} ${it}` : it)));
}

function partsOf(argument: Node): (Node | null)[] {
  if (argument.type === 'ArrayExpression') return argument.elements.slice(0, 1);
  if (argument.type !== 'ObjectExpression') return [argument];
  return argument.properties.map((it) => ('value' in it ? it.value : it));
}

/** The clearest of several scores. What speaks against analytics outweighs what speaks for it. */
function clearest(scores: number[]): number {
  const [least, most] = [Math.min(...scores), Math.max(...scores)];
  return least === -CLEAR || most <= 0 ? least : most;
}

/** How clearly what is written at a call speaks of analytics. It needs no other file. */
export function scoreCall(call: CallNode, callee: Node = call.callee): number {
  if (call.arguments.flatMap(partsOf).some(isFromCatalogue)) return CLEAR;
  const receivers = dottedPath(callee).split('.').slice(0, -1);
  const declaration = declarationOf(callee);
  const declared = scoreContext(wordsOf(declaration ? describeDeclaration(declaration) : ''));
  return clearest([...receivers.map((it) => scoreReceiver(wordsOf(it))), declared]);
}

/** The same, with where the function comes from. `values` are what the call calls. */
export function scoreWithOrigin(written: number, values: Values): number {
  // `debug('telemetry')` makes a logger for telemetry.
  if (values.some((it) => it.kind === 'external' && isLogger(wordsOf(it.from)))) return -CLEAR;
  return clearest([written, scoreContext(wordsOf(describeOrigin(values).join(' ')))]);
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

const calleesOf = (definition: FunctionNode): string[] =>
  callsInside(definition)
    .map((it) => wordsOf(dottedPath(it.callee)))
    .filter((it) => !SHAPING.test(it));

export function onlyLogs(definition: FunctionNode): boolean {
  const callees = calleesOf(definition);
  return callees.length > 0 && callees.every(isLogger);
}

/** Whether a function's file has any word for passing something on. */
export const maySend = (definition: FunctionNode): boolean =>
  /fetch|http|axios|api\b|beacon|post|send|push|queue|emit|dispatch|track|analytic|telemetry/i.test(
    sourceOf(definition).text,
  );

/** What a function itself says: it may name a vendor or an endpoint. */
export function scoreDefinition(definition: FunctionNode): number {
  const { text } = sourceOf(definition);
  const callees = calleesOf(definition);
  const parameters = definition.params.map((it) => wordsOf(headOf(it)));
  const scores = [...callees.filter((it) => !isLogger(it)), ...parameters].map(scoreContext);
  if (scores.includes(CLEAR)) return CLEAR;
  const isPosted =
    ENDPOINT.test(text.slice(definition.start, definition.end)) || text.includes('sendBeacon');
  return isPosted ? 1 : Math.min(0, ...scores);
}
