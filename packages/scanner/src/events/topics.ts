import { dottedPath, keyOf } from '../syntax/names';
import { type Node, type NodeOf, unwrap } from '../syntax/nodes';

/** What tells one kind of message from the others that a call carries: a command, channel, address or key. */
export interface Topic {
  /** As it is written: a string, the end of a template, or a constant's dotted path. */
  text: string;
  /** Where it stands, as an entry's `name` would say it. Empty if it is no argument. */
  path: string;
  /** It is the key of an event, in a call that has another purpose. */
  isKey?: boolean;
}

const EVENT_KEY = /^event(_?name)?$/i;
const TOPIC_KEY = /^(type|kind|command|cmd|action|channel|topic|url|path)$/;

function writtenText(expression: Node): string | undefined {
  const node = unwrap(expression);
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'string' ? node.value : undefined;
    case 'TemplateLiteral':
      return node.quasis.at(-1)!.value.raw;
    case 'BinaryExpression':
      return writtenText(node.right);
    case 'Identifier':
    case 'MemberExpression':
      // Any other variable is the message itself.
      return /(^|\.)[A-Z][^.]*$|url$|Url$|ndpoint$/.exec(dottedPath(node))?.input;
    default:
      return undefined;
  }
}

function placesIn(argument: Node, index: number): [string, Node | null | undefined][] {
  if (argument.type === 'ArrayExpression') return [[`${index}.0`, argument.elements[0]]];
  if (argument.type !== 'ObjectExpression') return [[`${index}`, argument]];
  return propertiesIn(argument)
    .filter((it) => TOPIC_KEY.test(keyOf(it) ?? ''))
    .map((it) => [`${index}.${keyOf(it)}`, it.value]);
}

const propertiesIn = (node: Node): NodeOf<'Property'>[] =>
  node.type === 'ObjectExpression' ? node.properties.filter((it) => it.type === 'Property') : [];

/** The keys under which options carry an event along: `{ meta: { analytics: { event } } }`. */
function keysOfEvents(options: Node): Topic[] {
  return propertiesIn(options).flatMap((it) => {
    const text = keyOf(it);
    const hasEvent = propertiesIn(it.value).some((one) => EVENT_KEY.test(keyOf(one) ?? ''));
    return text && hasEvent ? { text, path: '', isKey: true } : keysOfEvents(it.value);
  });
}

/** All that could be a call's topic: in its first two arguments, or in `from('table').insert(…)`. */
export function topicsOf(call: Node): Topic[] {
  if (call.type !== 'CallExpression' && call.type !== 'NewExpression') return [];
  const { callee, arguments: args } = call;
  const places = args.slice(0, 2).map(unwrap).flatMap(placesIn);
  const receiver = callee.type === 'MemberExpression' && unwrap(callee.object);
  if (receiver && receiver.type === 'CallExpression') places.push(['', receiver.arguments[0]]);
  const written = places.flatMap(([path, node]) => {
    const text = node && writtenText(node);
    return text ? { text, path } : [];
  });
  return [...written, ...args.slice(0, 2).flatMap(keysOfEvents)];
}
