import { dottedPath, keyOf, nameOfFunction } from '../../syntax/names';
import { isClass, type Node, unwrap } from '../../syntax/nodes';
import { sourceOf } from '../../syntax/source';
import { evaluate } from '../evaluate';
import {
  type JsonType,
  type Lazy,
  literal,
  object,
  type Owner,
  unknown,
  type Values,
} from '../value';

const TYPES = new Map<string, JsonType>([
  ['string', 'string'],
  ['number', 'number'],
  ['bool', 'boolean'],
  ['array', 'array'],
  ['arrayOf()', 'array'],
  ['object', 'object'],
  ['objectOf()', 'object'],
]);

/** The type that a checker such as `PropTypes.string.isRequired` stands for. */
function typeChecked(checker: Node): Values {
  const [, name = '', isRequired] = /([^.]+?)(\.isRequired)?$/.exec(dottedPath(checker)) ?? [];
  const absent = isRequired ? [] : [literal(undefined, checker)];
  let call = unwrap(checker);
  if (isRequired && call.type === 'MemberExpression') call = call.object;
  const [shape] =
    call.type === 'CallExpression' && /^(shape|exact)/.test(name) ? call.arguments : [];
  return [...(shape ? shapeOf(shape) : [unknown(checker, { type: TYPES.get(name) })]), ...absent];
}

function shapeOf(checkers: Node): Values {
  return evaluate(checkers, undefined).map(({ at }) => {
    if (at.type !== 'ObjectExpression') return unknown(at);
    const layers = at.properties.flatMap((it) => {
      const key = keyOf(it);
      return it.type === 'Property' && key ? { key, at: it, get: () => typeChecked(it.value) } : [];
    });
    // A component may be given more than it lists.
    return object(at, [{ spread: () => [unknown(at)] }, ...layers]);
  });
}

/** The type of a component's props, as its `propTypes` give it. */
export function propTypesOf(component: Owner): Lazy | undefined {
  const name = nameOfFunction(component);
  for (const word of sourceOf(component).words.get('propTypes') ?? []) {
    const holder = word.parent!;
    if (
      isClass(component) &&
      holder.type === 'PropertyDefinition' &&
      holder.parent === component.body &&
      holder.value
    ) {
      return () => shapeOf(holder.value!);
    }
    const write = holder.parent!;
    if (write.type === 'AssignmentExpression' && dottedPath(write.left) === `${name}.propTypes`) {
      return () => shapeOf(write.right);
    }
  }
  return undefined;
}
