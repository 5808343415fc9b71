import { keyOf, lastName } from '../syntax/names';
import { type ClassNode, isClass, type Node, type NodeOf } from '../syntax/nodes';
import type { Source } from '../syntax/source';

/** The call in a decorator such as `@Input()`. */
export function decoratorCall(node: Node, name: RegExp): NodeOf<'CallExpression'> | undefined {
  return ((node as { decorators?: NodeOf<'Decorator'>[] }).decorators ?? [])
    .map((it) => it.expression)
    .filter((it) => it.type === 'CallExpression')
    .find((it) => name.test(lastName(it.callee)));
}

/** The expression under a key of an object literal. */
export function optionOf(options: Node | undefined, key: string): Node | undefined {
  if (options?.type !== 'ObjectExpression') return undefined;
  return options.properties.filter((it) => it.type === 'Property').find((it) => keyOf(it) === key)
    ?.value;
}

export function textOf(node: Node | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral') return node.quasis[0]?.value.cooked ?? undefined;
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** A setting in `@Component({ … })` or `@Directive({ … })`. */
export function metadataOf(owner: ClassNode, key: string): Node | undefined {
  return optionOf(decoratorCall(owner, /^(Component|Directive)$/)?.arguments[0], key);
}

/** The classes whose decorators have this setting. */
export function classesWith(source: Source, key: string): ClassNode[] {
  // From the key: its property, the object, the call, the decorator, the class.
  const owners = (source.words.get(key) ?? []).map(
    (it) => it.parent?.parent?.parent?.parent?.parent,
  );
  return [...new Set(owners)].filter(isClass).filter((it) => metadataOf(it, key));
}
