import { memoize } from '../../memoize';
import type { Node, NodeOf } from '../../syntax/nodes';
import { itemAt } from '../properties';
import type { External, List, Values } from '../value';
import type { Builtin } from './builtin';
import { FRAMEWORK_FUNCTIONS } from './frameworks';
import { JAVASCRIPT_FUNCTIONS } from './javascript';
import { STORE_FUNCTIONS } from './stores';
import { utilityFor } from './utilities';

/** What a default export is called: `debounce` in `lodash/debounce`, `styled` in `styled-components`. */
const nameOfModule = (request: string): string => request.split(/[/.]/).at(-1)!.split('-')[0]!;

const builtinNamed = memoize((name: string): Builtin | undefined => {
  const rows = [...STORE_FUNCTIONS, ...JAVASCRIPT_FUNCTIONS, ...FRAMEWORK_FUNCTIONS];
  return rows.find(([path]) => path.test(name))?.[1];
});

/** The result of a third party's function, if it is one that we know. */
export function libraryResult(callee: External, args: List, at: Node): Values | undefined {
  const name = callee.path === 'default' ? nameOfModule(callee.from) : callee.path;
  const builtin = builtinNamed(name) ?? utilityFor(callee);
  return builtin?.(itemAt(args, 0), args, at as NodeOf<'CallExpression'>, callee);
}
