import { matcher } from '../codebase/select-files';
import { envAt, type Use } from '../flow/uses';
import type { CallEntry, ElementEntry, ScanConfig } from '../options';
import { dottedPath, keyOf, lastName, nameOf } from '../syntax/names';
import type { CallNode, Node } from '../syntax/nodes';
import { findBinding } from '../syntax/scopes';
import { sourceOf } from '../syntax/source';
import { without } from '../values/properties';
import {
  isFalsy,
  isOpaque,
  isText,
  isWaiting,
  literal,
  unknown,
  type Value,
} from '../values/value';
import { byPaths, pick, type Reader, type Reading } from './reading';
import { topicsOf } from './topics';

/** In an entry: any tag, any keys, or the last of those keys. */
export const ANY = '*';

/** An entry of the config's `calls` or `elements`. */
export interface Configured {
  /** Without a last `*`. */
  path: string;
  /** The last part of the path. */
  name: string;
  /** Any keys may follow the path. */
  isOpen?: boolean;
  /** For an element: the attribute that has the event's name. */
  attribute?: string;
  topic?: string;
  holdsIn?(file: string): boolean;
  read: Reader;
}

function byLastKey(data?: string): Reader {
  return (args) => {
    const { callee } = args.at as CallNode;
    const key = lastName(callee);
    const name = key === '?' ? unknown(callee) : literal(key, callee);
    return [{ name: [name], data: () => (data ? pick(args, data) : [unknown(callee)]) }];
  };
}

/** A topic that stands among the data is no part of it. */
function withoutTopic(read: Reader, topic: string, data: string): Reader {
  return (args) => {
    const keys = topicsOf(args.at)
      .filter(({ text, path }) => endsWithPath(text, topic) && path.startsWith(`${data}.`))
      .map(({ path }) => path.slice(data.length + 1));
    return read(args).map((it) => ({ ...it, data: () => without(it.data(), keys, args.at) }));
  };
}

function pathOf(written: string): Pick<Configured, 'path' | 'name' | 'isOpen'> {
  const whole = written.replace(/[?!]\./g, '.');
  const path = whole.replace(/\.\*$/, '');
  return { path, name: path.split('.').at(-1)!, isOpen: path !== whole };
}

export function configuredCall(
  { callee, topic, name, data, in: files }: CallEntry,
  root: string,
): Configured {
  const plain = name === ANY ? byLastKey(data) : byPaths(name, data);
  const read =
    topic && data && name.startsWith(`${data}.`) ? withoutTopic(plain, topic, data) : plain;
  return { ...pathOf(callee), topic, holdsIn: files && matcher(root, files), read };
}

export function attributeOf(element: Node, name: string): Node | undefined {
  if (element.type !== 'JSXOpeningElement') return undefined;
  return element.attributes.find((it) => 'name' in it && nameOf(it.name) === name);
}

function lastKeyOf(value: Value): Value {
  return isText(value) ? { ...value, value: value.value.split('.').at(-1) } : value;
}

export function configuredElement({ tag, name, data }: ElementEntry): Configured {
  const { path, isOpen } = pathOf(name);
  const attribute = path.split('.')[0]!;
  const read: Reader = (args) => {
    const [reading] = byPaths(`0.${path}`, data && `0.${data}`)(args) as [Reading];
    const values = isOpen ? reading.name.map(lastKeyOf) : reading.name;
    if (attributeOf(args.at, attribute)) return [{ ...reading, name: values }];
    // Most elements with this tag are there for other reasons, though a spread may give a name.
    const given = values.filter((it) => !isOpaque(it) || isWaiting(it));
    return [{ ...reading, name: given, isOptional: true }];
  };
  return { ...pathOf(tag), attribute, read };
}

export function configuredIn(
  { calls = [], elements = [] }: ScanConfig,
  root: string,
): Configured[] {
  return [...calls.map((it) => configuredCall(it, root)), ...elements.map(configuredElement)];
}

/** A callee's path as it is written, and with the alias of an import or a pattern undone. */
export function pathsOf({ callee }: Use): string[] {
  const path = dottedPath(callee);
  const [first = ''] = path.split('.');
  const declaration = findBinding(callee, first, 'value')?.parent;
  const original =
    declaration?.type === 'ImportSpecifier'
      ? nameOf(declaration.imported)
      : declaration?.type === 'Property' && keyOf(declaration);
  return original && original !== first ? [path, original + path.slice(first.length)] : [path];
}

export const endsWithPath = (path: string, end: string): boolean => `.${path}`.endsWith(`.${end}`);

/** The entries that name a use, the most exact first. */
export function entriesFor(entries: Configured[], use: Use): Configured[] {
  if (!entries.length) return [];
  const paths = pathsOf(use);
  const isNamed = ({ path, isOpen, attribute }: Configured): boolean => {
    // An entry for `log` is never meant for the console's.
    if (endsWithPath(paths[0]!, `console.${path}`)) return false;
    if (path === ANY) return !!attribute && !!attributeOf(use.site, attribute);
    return paths.some((it) => (isOpen ? `.${it}`.includes(`.${path}.`) : endsWithPath(it, path)));
  };
  const isOnTopic = ({ topic }: Configured): boolean =>
    !topic || topicsOf(use.site).some((it) => endsWithPath(it.text, topic));
  const limits = (it: Configured): number => Number(!!it.topic) + Number(!!it.holdsIn);
  return entries
    .filter((it) => !!it.attribute === (use.site.type === 'JSXOpeningElement') && isNamed(it))
    .filter((it) => isOnTopic(it) && (it.holdsIn?.(sourceOf(use.site).file) ?? true))
    .sort((a, b) => limits(b) - limits(a) || b.path.length - a.path.length);
}

/** Whether a use has the signature that a reader expects: where the name should be, one can be. */
export function fits({ read }: { read: Reader }, use: Use): boolean {
  const mayBeName = (it: Value): boolean => !isFalsy(it) && (isOpaque(it) || isText(it));
  return read(use.args(envAt(use))).some((it) => it.name.some(mayBeName));
}
