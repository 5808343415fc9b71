// Where a function that is stored under a key can be read again. A key may be as common as
// `current` or `push`, and a search for it would parse most of the project.
import { dottedPath, keyOf, lastName } from '../syntax/names';
import { type Node, outermost, unwrap } from '../syntax/nodes';
import { findBinding, isExported, referencesTo } from '../syntax/scopes';

/** A hook compares its dependencies, and calls none. */
const isDependency = ({ parent }: Node): boolean =>
  parent!.type === 'ArrayExpression' &&
  parent!.parent!.type === 'CallExpression' &&
  /^use[A-Z]/.test(lastName(parent!.parent!.callee));

/** For `ref.current = send`: each `ref.current`, if `ref` is made here and is never handed on. */
export function localAccesses(target: Node, key: string): Node[] | undefined {
  const object = target.type === 'MemberExpression' ? unwrap(target.object) : undefined;
  const binding = object?.type === 'Identifier' && findBinding(object, object.name, 'value');
  if (!binding || binding.parent?.type !== 'VariableDeclarator' || isExported(binding))
    return undefined;
  const { init } = binding.parent;
  const isNew = !!init && (init.type === 'ObjectExpression' || lastName(init) === 'useRef()');
  const readers = referencesTo(binding)
    .map(outermost)
    .filter((it) => !isDependency(it))
    .map((it) => it.parent!);
  if (!isNew || readers.some((it) => it.type !== 'MemberExpression')) return undefined;
  return readers.filter((it) => keyOf(it) === key);
}

/** The `queue` of `window.queue.push = send` or `window.queue = { push: send }`, which its readers must name. */
export function globalHolding(holder: Node): string | undefined {
  const write = holder.type === 'Property' && outermost(holder.parent!).parent!;
  const object =
    holder.type === 'MemberExpression'
      ? holder.object
      : write && write.type === 'AssignmentExpression' && write.left;
  return object ? /^(?:window|globalThis)\.([\w$]+)$/.exec(dottedPath(object))?.[1] : undefined;
}
