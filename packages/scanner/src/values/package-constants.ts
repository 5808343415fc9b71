import { memoize, memoizeNode } from '../memoize';
import { isKitPackage } from '../modules/resolver';
import { type Node, outermost } from '../syntax/nodes';
import type { Source } from '../syntax/source';
import { asDeclared } from './declared-types';
import { acyclic, shared } from './limits';
import { property } from './properties';
import { type External, isAbsent, type Value, type Values } from './value';

// Of a third party's package, only constants are read. Its functions stay known by their paths.

/** A module, a class or a component, or what a call gave. */
const NO_CONSTANT = /^(default|[A-Z][a-z]\w*)?$|\(/;

/** Whether an expression is used for its own value, and not to reach a member or to be called. */
function isOperand(node: Node): boolean {
  const outer = outermost(node);
  const { object, callee } = outer.parent as { object?: Node; callee?: Node };
  return !node.type.startsWith('JSX') && object !== outer && callee !== outer;
}

const filesFor = memoizeNode(({ codebase, file }: Source) =>
  memoize((request: string) => codebase.installed.filesOf(file, request)),
);

/** What a file of a package has at a path such as `Events.Paid`. */
const valuesIn = memoizeNode((source: Source) =>
  memoize((path: string) =>
    shared(() => {
      const at = source.root;
      const follow = (keys: string[]): Values =>
        keys.reduce<Values>((it, key) => property(it, key, at), [{ kind: 'module', at, source }]);
      const keys = path.split('.');
      const found = asDeclared(follow(keys));
      // The default import of a CommonJS module is the module itself.
      const isModule = keys[0] === 'default' && found.every((it) => it.kind === 'unknown');
      return isModule ? asDeclared(follow(keys.slice(1))) : found;
    }),
  ),
);

function constantOf(value: External): Value {
  const { from, path, importer, at } = value;
  if (!importer || NO_CONSTANT.test(path) || isKitPackage(from)) return value;
  for (const file of filesFor(importer)(from)) {
    const source = importer.codebase.script(file);
    const [only, other] = acyclic(source.root, () =>
      valuesIn(source)(path)().map((it) => (it.kind === 'external' ? constantOf(it) : it)),
    );
    // Code may add a key in ways that we do not follow, but what is not declared does not exist.
    const isSure = only?.kind === 'literal' && (!isAbsent(only) || /\.d\.[cm]?ts$/.test(file));
    if (isSure && !other) return { ...only, at };
    // Only where the declarations say no more than `string` can the code tell more.
    if (only?.kind !== 'unknown' || only.type !== 'string') break;
  }
  return value;
}

/** The values of an expression, with each constant of an installed package put in. */
export function withPackageConstants(values: Values, node: Node): Values {
  if (!values.some((it) => it.kind === 'external' && it.importer) || !isOperand(node))
    return values;
  return values.map((it) => (it.kind === 'external' ? constantOf(it) : it));
}
