import { memoize } from '../memoize';
import { dottedPath, keyOf } from '../syntax/names';
import type { Node } from '../syntax/nodes';
import { presumed } from './declared-types';
import { isOpaque, type JsonType, unknown, type Value } from './value';

type Table = [type: JsonType, names: RegExp][];

/** Methods of strings, numbers, dates and lists, whose names hardly anything else has. */
const METHODS: Table = [
  ['string', /^(to(\w*String|\w*Case|Fixed|Precision)|trim\w*|pad(Start|End)|join|charAt)$/],
  ['string', /^(replace|replaceAll|substring|substr|translate|instant|formatMessage)$/],
  ['boolean', /^(includes|startsWith|endsWith|some|every|test|has|hasOwnProperty)$/],
  ['number', /^(indexOf|lastIndexOf|findIndex|getTime|getFullYear|getMonth|getDate|getHours)$/],
  ['array', /^(split|map|flatMap|filter|toSorted)$/],
];

/** Properties of lists, elements and URLs, whose names hardly anything else has. */
const PROPERTIES: Table = [
  ['number', /^(length|byteLength|(client|offset|scroll)(Width|Height)|(client|page)[XY])$/],
  ['string', /^(href|pathname|hostname|tagName|innerText|userAgent)$/],
  ['boolean', /^(alt|ctrl|meta|shift)Key$/],
];

/** Elsewhere these may be counts, so they are told by what they are read from. */
const FLAG = /^((in)?valid|dirty|pristine|touched|checked)$/;
const FLAG_PATH = /(form|control)\w*\.(?!checked)\w+$|target\.checked$/i;

/** The properties of the browser and of routers, by their paths. */
const PATHS: Table = [
  ['string', /^(useRouter\(\)|useLocation\(\)|Router)\.(pathname|asPath|route|search|hash|url)$/],
  ['string', /^(document\.)?location\.(href|origin|protocol|host|hostname|pathname|search|hash)$/],
  ['string', /^document\.(title|referrer|URL|visibilityState)$/],
  ['string', /^navigator\.(userAgent|language|platform)$/],
  ['boolean', /^(navigator\.(onLine|cookieEnabled)|document\.hidden)$/],
  ['number', /^((inner|outer)(Width|Height)|scroll[XY]|devicePixelRatio|screen\.(width|height))$/],
];

function ofType(value: Value, type: JsonType | undefined): Value {
  if (!type || !isOpaque(value)) return value;
  return value.kind === 'unknown'
    ? { ...value, type, declared: undefined }
    : { ...value, declared: () => [unknown(value.at, { type })] };
}

const typesIn = (table: Table): ((name: string) => JsonType | undefined) =>
  memoize((name) => table.find(([, names]) => names.test(name))?.[0]);

const typeOfMethod = typesIn(METHODS);
const typeOfProperty = typesIn(PROPERTIES);
const typeOfPath = typesIn(PATHS);

/** The result of a method that could not be followed, with the type that its name tells. */
export function withMethodType(result: Value, method: string): Value {
  return ofType(result, typeOfMethod(method));
}

/** A property that could not be followed, with the type that its name or its path tells. */
export function withPropertyType(value: Value, key: string, access: Node): Value {
  if (!isOpaque(value)) return value;
  const isFlag = FLAG.test(key) && keyOf(access) === key && FLAG_PATH.test(dottedPath(access));
  if (isFlag) return presumed(value, 'boolean');
  const type =
    typeOfProperty(key) ?? (value.kind === 'external' ? typeOfPath(value.path) : undefined);
  return type ? presumed(value, type) : value;
}

export function typeOf(value: Value): JsonType | undefined {
  switch (value.kind) {
    case 'literal':
      if (value.value === undefined) return undefined;
      return value.value === null ? 'null' : (typeof value.value as JsonType);
    case 'list':
      return 'array';
    case 'object':
    case 'instance':
      return 'object';
    case 'unknown':
      return value.type;
    default:
      return undefined;
  }
}
