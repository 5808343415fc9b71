import type { Node, NodeOf } from '../../syntax/nodes';
import { type External, type Lazy, type List, unknown, type Values } from '../value';

/** What a third party's function gives; undefined where its arguments do not tell. */
export type Builtin = (
  first: Values,
  args: List,
  at: NodeOf<'CallExpression'>,
  callee: External,
) => Values | undefined;

/** Functions, by the end of their path. */
export type BuiltinTable = [path: RegExp, result: Builtin][];

/** The `T` of `useState<T>()`. */
export const statedType = (at: NodeOf<'CallExpression'>): Node | undefined =>
  at.typeArguments?.params[0];

/** A value of which only the type is known. */
export const ofDeclaredType = (declared: Lazy, at: Node): Values => [unknown(at, { declared })];
