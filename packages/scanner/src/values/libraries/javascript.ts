import type { Node } from '../../syntax/nodes';
import { fromEntries } from '../entries';
import { moduleNamed } from '../exports';
import { elementsOf, keysOf, property } from '../properties';
import { concatenate } from '../text';
import { derived, type JsonType, list, literal, unknown, type Values } from '../value';
import type { Builtin, BuiltinTable } from './builtin';
import { assigned } from './utilities';

const same: Builtin = (first) => first;
const ofType =
  (type: JsonType): Builtin =>
  (_first, _args, at) => [unknown(at, { type })];

/** `JSON.parse(JSON.stringify(data))` is a copy. */
const parsed: Builtin = ([text, other]) =>
  text?.kind === 'unknown' && !other ? text.encodes : undefined;

type Item = (key: Values, value: Values, at: Node) => Values;

/** A list with one item for each key of an object. */
function listPerKey(objects: Values, item: Item, at: Node): Values {
  return objects.map((it) => {
    if (it.kind === 'unknown' && !it.each) return { ...derived(it), type: 'array' };
    const { places, others } = keysOf([it]);
    const items = [...places].map(
      ([key, place]) =>
        () =>
          item([literal(key, place)], property([it], key, place), place),
    );
    const rest = (): Values =>
      others.flatMap((other) => {
        const key = other.kind === 'unknown' ? derived(other) : unknown(at);
        return item([{ ...key, type: 'string' }], elementsOf([other]), at);
      });
    return { ...list(at, items, others.length ? rest : undefined), mayChange: it.mayChange };
  });
}

const perKey =
  (item: Item): Builtin =>
  (objects, _args, at) =>
    listPerKey(objects, item, at);

export const keyLists = (objects: Values, at: Node): Values =>
  listPerKey(objects, (key) => key, at);

/** JavaScript's own functions that values pass through. */
export const JAVASCRIPT_FUNCTIONS: BuiltinTable = [
  [/^Object\.(freeze|seal)$|^Promise\.resolve$|^structuredClone$|^Array\.from$/, same],
  [/^Object\.keys$/, (objects, _args, at) => keyLists(objects, at)],
  [/^Object\.values$/, perKey((_key, value) => value)],
  [/^Object\.entries$/, perKey((key, value, at) => [list(at, [() => key, () => value])])],
  [/^Object\.fromEntries$/, (first, _args, at) => fromEntries(first, at)],
  [/^Object\.assign$/, assigned],
  [/^String$/, (first, _args, at) => concatenate([first], at)],
  [/^(Number|parseInt|parseFloat|Date\.now|performance\.now|Math\.\w+)$/, ofType('number')],
  [/^(Boolean|isNaN|Array\.isArray|Number\.is\w+)$/, ofType('boolean')],
  [/^((en|de)codeURI(Component)?|crypto\.randomUUID)$/, ofType('string')],
  [/^JSON\.stringify$/, (first, _args, at) => [unknown(at, { type: 'string', encodes: first })]],
  [/^JSON\.parse$/, parsed],
  [/^require$/, (first, _args, at) => moduleNamed(first, at)],
];
