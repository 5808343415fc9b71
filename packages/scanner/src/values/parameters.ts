import { keyOf, lastName } from '../syntax/names';
import {
  annotationOf,
  type FunctionNode,
  isClass,
  isFunction,
  type Node,
  unwrap,
} from '../syntax/nodes';
import { decoratorCall } from '../templates/decorators';
import { typeLater } from '../types/evaluate-type';
import { declaredAs } from './declared-types';
import { evaluate } from './evaluate';
import { injectedInto } from './libraries/injection';
import { propTypesOf } from './libraries/prop-types';
import { emittedTo } from './libraries/streams';
import { elementsOf, itemAt } from './properties';
import {
  type Env,
  frameOf,
  fromEach,
  type Lazy,
  list,
  type Owner,
  unknown,
  type Values,
} from './value';

const ITERATION = /^(forEach|map|flatMap|filter|find|some|every)$/;

/** The list of a function's arguments, or an unknown that asks for its callers. */
export function argumentsOf(owner: Owner, at: Node, env: Env): Values {
  const frame = frameOf(owner, env);
  if (frame?.args) return [frame.args];
  if (!frame) return [unknown(at, { awaits: owner, why: 'is passed in from elsewhere' })];
  const why = isFunction(owner)
    ? 'is a parameter of a function whose callers were not found'
    : 'is an input that no template was found to set';
  return [unknown(at, { why })];
}

/** The first argument that `list.forEach(callback)` or `promise.then(callback)` passes. */
export function handedTo(callback: Node, env: Env): Values | undefined {
  const call = callback.parent;
  if (call?.type !== 'CallExpression' || call.arguments[0] !== callback) return undefined;
  const callee = unwrap(call.callee);
  if (callee.type !== 'MemberExpression') return undefined;
  const method = keyOf(callee) ?? '';
  if (method === 'then') return evaluate(callee.object, env);
  return ITERATION.test(method) ? elementsOf(evaluate(callee.object, env)) : undefined;
}

function isInjected({ parent }: FunctionNode): boolean {
  if (parent?.type !== 'MethodDefinition' || parent.kind !== 'constructor') return false;
  const owner = parent.parent!.parent;
  return isClass(owner) && !!decoratorCall(owner, /./);
}

/** The `P` of `const Card: FC<P> = …`, `memo<P>(…)` or `forwardRef<R, P>(…)`. */
function propsType({ parent }: FunctionNode): Lazy | undefined {
  const holder = parent?.type === 'VariableDeclarator' ? annotationOf(parent.id) : parent;
  if (holder?.type !== 'TSTypeReference' && holder?.type !== 'CallExpression') return undefined;
  const name = holder.type === 'CallExpression' ? holder.callee : holder.typeName;
  const text = lastName(name.type === 'TSQualifiedName' ? name.right : name);
  if (!/^(V?FC|FunctionComponent|NextPage|memo|forwardRef)$/.test(text)) return undefined;
  const type = holder.typeArguments?.params[text === 'forwardRef' ? 1 : 0];
  return type && typeLater(type, undefined);
}

export function parameter(owner: FunctionNode, node: Node, env: Env): Values {
  const params = owner.params.filter((it) => it.type !== 'Identifier' || it.name !== 'this');
  const index = params.indexOf(node as never);
  if (!frameOf(owner, env)) {
    if (isInjected(owner)) return injectedInto(node);
    const handed = handedTo(owner, env);
    if (handed) return index === 0 ? handed : [unknown(node)];
  }
  const values = fromEach(argumentsOf(owner, node, env), (args) => {
    if (args.kind !== 'list') return [args];
    if (node.type === 'RestElement') return [list(node, args.items.slice(index), args.rest)];
    return itemAt(args, index);
  });
  const type =
    index === 0 &&
    !annotationOf(node) &&
    (emittedTo(owner, env) ?? propsType(owner) ?? propTypesOf(owner));
  return type ? declaredAs(values, type) : values;
}
