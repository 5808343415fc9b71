import type { Node } from '../syntax/nodes';
import { callAll } from './calls';
import { MAX_TEXT } from './limits';
import {
  isText,
  list,
  type List,
  literal,
  type Primitive,
  type Text,
  unknown,
  type Value,
  type Values,
} from './value';

const METHODS = new Set([
  ...['toLowerCase', 'toUpperCase', 'toLocaleLowerCase', 'toLocaleUpperCase', 'toString'],
  ...['trim', 'trimStart', 'trimEnd', 'slice', 'substring', 'substr', 'charAt', 'concat'],
  ...['replace', 'replaceAll', 'split', 'normalize', 'startsWith', 'endsWith', 'includes'],
]);

// A pattern is run only where these keep its backtracking short.
const MAX_LENGTH = 120;
const MAX_REPEATS = 2;
const MAX_CHOICES = 4;

function isQuick(pattern: string, text: string): boolean {
  const syntax = pattern.replace(/\\[^1-9k]|\[(\\.|[^\]\\])*\]|(?<=\()\?/g, '.');
  const count = (marks: RegExp): number => syntax.match(marks)?.length ?? 0;
  const isNested = /\)[*+{]|\\/.test(syntax);
  const isShort = text.length <= MAX_LENGTH && count(/[*+{]/g) <= MAX_REPEATS;
  return isShort && !isNested && count(/[|?]/g) <= MAX_CHOICES;
}

/** An argument as the method would be given it. Throws if the source does not tell. */
function inputOf([value, other]: Values, text: string, call: Node): unknown {
  if (value && !other) {
    const { at } = value;
    if (value.kind === 'literal') return value.value;
    if ('regex' in at && isQuick(at.regex.pattern, text)) return at.value;
    if (value.kind === 'function') {
      return (...given: unknown[]) => {
        const matches = given.filter((it) => typeof it !== 'object') as Primitive[];
        const args = list(
          call,
          matches.map((it) => () => [literal(it, call)]),
        );
        return inputOf(callAll([value], args, call), text, call);
      };
    }
  }
  throw new RangeError();
}

/** The result of a string's method, where each argument has one known value. */
export function stringMethod(text: Text, name: string, args: List, at: Node): Values {
  const given =
    METHODS.has(name) &&
    text.value.length <= MAX_TEXT &&
    !args.rest &&
    args.items.map((get) => get());
  if (!given) return [unknown(at)];
  try {
    const inputs = given.map((it) => inputOf(it, text.value, at)) as string[];
    const result = String.prototype[name as 'concat'].apply(text.value, inputs) as
      string | string[];
    const asText = (value: string): Values => [{ ...text, value, at }];
    return Array.isArray(result)
      ? [
          list(
            at,
            result.map((it) => () => asText(it)),
          ),
        ]
      : asText(result);
  } catch {
    // Or else it throws in the app too, as `replaceAll` does at a pattern that is not global.
    return [unknown(at)];
  }
}

/** The result of `pattern.test(text)`, where both are known. */
export function patternTest({ at: pattern }: Value, args: List, at: Node): Values | undefined {
  if (!('regex' in pattern) || !(pattern.value instanceof RegExp)) return undefined;
  const [text, other] = args.items[0]?.() ?? [];
  if (!text || other || !isText(text) || !isQuick(pattern.regex.pattern, text.value))
    return undefined;
  return [{ ...text, value: text.value.search(pattern.value) >= 0, at }];
}
