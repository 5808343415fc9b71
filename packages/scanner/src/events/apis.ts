import { dottedPath } from '../syntax/names';
import type { Node } from '../syntax/nodes';
import { asDeclared } from '../values/declared-types';
import { evaluate } from '../values/evaluate';
import { type Env, type External, isFalsy, isOpaque } from '../values/value';

/** How to recognise a third party's function. */
export interface Api {
  /** The identifiers to search for. */
  words: string[];
  /** Other text that a file must have, where the words alone are too common. */
  clue?: string;
  /** Text that some file must have, where even the words with their clue are common. */
  needs?: string;
  /** The packages that it comes from, and the path to it from there. */
  from?: { test(request: string): boolean };
  path?: RegExp;
  /** How it is written where its origin cannot be followed: a global, a prop, an injected `any`. */
  spelled?: RegExp;
  /** The spelling decides, even where the app defines the function, as gtag's snippet does. */
  isAppDefined?: boolean;
}

function isMatch({ from, path, spelled }: Api, value: External): boolean {
  if (from?.test(value.from) && path?.test(value.path)) return true;
  return !!spelled?.test(value.path);
}

/** Which of the APIs an expression is. */
export function apiAt<T extends Api>(apis: T[], node: Node, env: Env): T | undefined {
  const values = asDeclared(evaluate(node, env)).filter((it) => !isFalsy(it));
  const externals = values.filter((it) => it.kind === 'external');
  const byOrigin = apis.find((api) => externals.some((it) => isMatch(api, it)));
  if (byOrigin) return byOrigin;
  const path = dottedPath(node);
  const isUntraced = values.every((it) => isOpaque(it) || it.at.type === 'TSFunctionType');
  return apis.find((api) => api.spelled?.test(path) && (isUntraced || api.isAppDefined));
}
