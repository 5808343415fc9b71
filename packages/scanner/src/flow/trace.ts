import type { Codebase } from '../codebase/codebase';
import { dottedPath, keyOf, nameOf } from '../syntax/names';
import {
  type ClassNode,
  enclosing,
  type FunctionNode,
  innerOf,
  isClass,
  isFunction,
  type Node,
  type NodeOf,
  outermost,
  walk,
} from '../syntax/nodes';
import { type Binding, findBinding, isExported, referencesTo } from '../syntax/scopes';
import { sourceOf } from '../syntax/source';
import { budgetsForSeries } from '../values/limits';
import type { Env } from '../values/value';
import {
  intoApply,
  intoArgument,
  intoAttribute,
  intoBind,
  intoOption,
  intoTable,
} from './hand-overs';
import { defaultImporters } from './importers';
import { globalHolding, localAccesses } from './keys';
import { callUse, elementUse, envAt, type Link, type Use } from './uses';

/** The function that is sought. */
interface Target {
  /** Whether an expression may be the function that is sought. */
  isAt(node: Node, env: Env): boolean;
  /** The calls of a function that returns it. */
  callersOf(owner: FunctionNode): Use[];
}

/**
 * Follows a function forwards, through every name that it is given, to the places that may call
 * it. Names only suggest where to look: the evaluator decides what an expression is.
 */
export class Trace {
  readonly uses: Use[] = [];
  /** The names under which other files can reach it. */
  readonly names = new Set<string>();
  /** By how many routes each hand-over has been reached. */
  readonly routesTo = new Map<Node, number>();
  /** The names that have been looked for in every file. */
  private readonly searched = new Set<string>();
  private readonly seen = new Map<Link | undefined, Set<Node>>();
  /** A queue takes the place of recursion, which a long chain of aliases would overflow. */
  private readonly pending: [Node, Link | undefined][] = [];
  private readonly withBudget = budgetsForSeries();

  constructor(
    readonly codebase: Codebase,
    readonly target: Target,
  ) {}

  /** Looks at every identifier with this text. `clue` is other text that a file must have. */
  followName(name: string, clue?: string): void {
    if (this.searched.has(name)) return;
    if (!clue) this.searched.add(name);
    this.names.add(name);
    for (const word of this.codebase.occurrences(name, clue)) this.follow(word);
  }

  followBinding(binding: Binding, via?: Link): void {
    const references = referencesTo(binding);
    for (const it of references) this.follow(it, via);
    if (isExported(binding) && this.holds(binding, via)) this.followName(binding.name);
  }

  /** Goes on from an expression that may be the function. */
  follow(node: Node, via?: Link): void {
    const seen = this.seen.get(via) ?? new Set();
    if (seen.has(node)) return;
    this.seen.set(via, seen.add(node));
    if (this.pending.push([node, via]) > 1) return;
    for (const next of this.pending) if (this.codebase.allowance.spend(next[0])) this.step(...next);
    this.pending.length = 0;
  }

  private step(node: Node, via?: Link): void {
    const parent = node.parent!;
    if (innerOf(parent) === node) return this.follow(parent, via);
    switch (parent.type) {
      case 'ConditionalExpression':
      case 'LogicalExpression':
      case 'TaggedTemplateExpression':
        return this.follow(parent, via);
      case 'MemberExpression':
      case 'JSXMemberExpression':
        return parent.object === node
          ? this.intoMember(node, parent, via)
          : this.follow(parent, via);
      case 'CallExpression':
      case 'NewExpression':
        if (parent.callee !== node) return intoArgument(this, node, parent, via);
        this.uses.push(callUse(parent, node, via));
        return this.follow(parent, via);
      case 'JSXOpeningElement':
        return void this.uses.push(elementUse(parent, via));
      case 'JSXAttribute':
        return parent.value === node ? intoAttribute(this, node, parent, via) : undefined;
      case 'VariableDeclarator':
        return parent.init === node ? this.intoTarget(parent.id, node, via) : undefined;
      case 'AssignmentExpression':
      case 'AssignmentPattern':
        return parent.right === node ? this.intoTarget(parent.left, node, via) : undefined;
      case 'Property':
      case 'PropertyDefinition':
      case 'MethodDefinition':
        if (parent.parent!.type === 'ObjectPattern')
          return this.intoTarget(parent.value!, node, via);
        if (parent.value !== node) return;
        if (parent.type === 'Property') intoOption(this, parent, via);
        return this.intoKey(parent, node, via);
      case 'ImportSpecifier':
      case 'ImportDefaultSpecifier':
        return this.followBinding(parent.local, via);
      case 'ExportSpecifier':
        return this.intoExport(nameOf(parent.exported)!, parent);
      case 'ExportDefaultDeclaration':
        return this.holds(node) ? this.intoExport('default', parent) : undefined;
      case 'ArrowFunctionExpression':
      case 'ReturnStatement':
        return this.intoResult(node, via);
      case 'ArrayExpression':
        // `return [state, track]`, to be taken apart by the hook's callers.
        return this.intoTuple(node, parent, via);
      default:
        if (isClass(parent) && parent.superClass === node) this.intoSubclass(parent, node);
    }
  }

  holds(node: Node, via?: Link): boolean {
    return this.withBudget(() => this.target.isAt(node, envAt({ via })));
  }

  private intoMember(node: Node, access: Node, via?: Link): void {
    const key = keyOf(access);
    const call = access.parent!;
    if (key === 'current') this.follow(access, via);
    if (call.type !== 'CallExpression' || call.callee !== access) return;
    if (key === 'bind') intoBind(this, node, call, via);
    if (key === 'apply') intoApply(this, node, call, via);
    if (key === 'call') this.uses.push(callUse(call, node, via, 1));
  }

  intoTarget(target: Node, value: Node, via?: Link): void {
    if (target.type === 'MemberExpression') {
      if (keyOf(target) === undefined) return intoTable(this, value, via);
      if (dottedPath(target) !== 'module.exports') return this.intoKey(target, value, via);
      return this.holds(value) ? this.intoExport('default', target) : undefined;
    }
    const name = target.type === 'AssignmentPattern' ? target.left : target;
    const binding = name.type === 'Identifier' && findBinding(name, name.name, 'value');
    if (binding) this.followBinding(binding, via);
  }

  private intoKey(holder: Node, value: Node, via?: Link): void {
    const key = keyOf(holder);
    if (key === undefined || !this.holds(value, via)) return;
    const { accessibility, key: name } = holder as NodeOf<'MethodDefinition'>;
    const isPrivate = accessibility === 'private' || name?.type === 'PrivateIdentifier';
    const owner = enclosing(holder, isClass);
    const accesses = localAccesses(holder, key);
    if (accesses) return accesses.forEach((it) => this.follow(it, via));
    if (!owner || !(isPrivate || via)) return this.followName(key, globalHolding(holder));
    for (const it of this.codebase.occurrencesNear(owner, key)) this.follow(it, via);
  }

  private intoExport(name: string, at: Node): void {
    if (name !== 'default') return this.followName(name);
    for (const it of defaultImporters(sourceOf(at))) this.follow(it);
  }

  private intoResult(node: Node, via?: Link): void {
    const owner = enclosing(node, isFunction);
    if (!owner || !this.holds(node, via)) return;
    const holder = owner.parent!;
    if ((holder as NodeOf<'Property'>).kind === 'get')
      return this.followName(keyOf(holder) ?? 'get');
    if (holder.type === 'CallExpression' && this.holds(holder, via))
      return this.follow(holder, via);
    for (const { site } of this.target.callersOf(owner)) this.follow(site);
  }

  private intoTuple(node: Node, tuple: NodeOf<'ArrayExpression'>, via?: Link): void {
    const owner =
      outermost(tuple).parent!.type === 'ReturnStatement' && enclosing(tuple, isFunction);
    if (!owner || !this.holds(node, via)) return;
    for (const { site } of this.target.callersOf(owner)) {
      const pattern = site.parent?.type === 'VariableDeclarator' && site.parent.id;
      if (!pattern || pattern.type !== 'ArrayPattern') continue;
      const target = pattern.elements[tuple.elements.indexOf(node as never)];
      if (target) this.intoTarget(target, node);
    }
  }

  private intoSubclass(subclass: ClassNode, superClass: Node): void {
    walk(subclass.body, (it) => {
      const isSuperCall = it.type === 'CallExpression' && it.callee.type === 'Super';
      if (isSuperCall) this.uses.push(callUse(it, superClass));
    });
  }
}
