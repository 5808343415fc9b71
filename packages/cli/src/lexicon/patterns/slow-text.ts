import type { AST } from '@eslint-community/regexpp';
import { compilePattern } from '@trackcue/core/internal';
import { library } from '../../files/libraries';
import { endsWithin } from './time-limit';

const LIMIT_MS = 200;
/** Long enough for exponential time to show, and too short for quadratic time to. */
const REPEATS = 60;
const ENDINGS = ['!', '\n', 'a\0'];
const CHARACTERS = [
  ...'a0A',
  ...Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at)),
  ...'\t\né',
];

/** A character of a set: a familiar one if it has any, or else one of another script. */
function memberOf(set: RegExp): string {
  const familiar = CHARACTERS.find((it) => set.test(it));
  if (familiar) return familiar;
  for (let code = 0; code <= 0xffff; code++) {
    if (set.test(String.fromCharCode(code))) return String.fromCharCode(code);
  }
  return '';
}

/** Short texts that a part of a pattern matches: one for each of its alternatives. */
function samplesOf(node: AST.Element | AST.Alternative | AST.Pattern, flags: string): string[] {
  switch (node.type) {
    case 'Pattern':
    case 'Group':
    case 'CapturingGroup':
      return node.alternatives.flatMap((it) => samplesOf(it, flags));
    case 'Alternative': {
      const least = node.elements.map((it) => leastOf(it, flags)).join('');
      return least ? [least] : node.elements.flatMap((it) => samplesOf(it, flags));
    }
    case 'Quantifier':
      return samplesOf(node.element, flags);
    case 'Character':
      return [String.fromCodePoint(node.value)];
    case 'Assertion':
    case 'Backreference':
      return [];
    default:
      return [memberOf(new RegExp(node.raw, flags))];
  }
}

function leastOf(element: AST.Element, flags: string): string {
  const count = element.type === 'Quantifier' ? Math.min(element.min, REPEATS) : 1;
  return (samplesOf(element, flags)[0] ?? '').repeat(count);
}

/** For each repetition: what leads up to it, and then its part many times over. */
function* repetitionsIn(
  alternatives: AST.Alternative[],
  start: string,
  flags: string,
): Iterable<string> {
  for (const { elements } of alternatives) {
    let before = start;
    for (const element of elements) {
      const inner = element.type === 'Quantifier' ? element.element : element;
      if (element.type === 'Quantifier' && element.max > 1) {
        for (const sample of new Set(samplesOf(inner, flags)))
          yield before + sample.repeat(REPEATS);
      }
      if ('alternatives' in inner) yield* repetitionsIn(inner.alternatives, before, flags);
      before += leastOf(element, flags);
    }
  }
}

/** A short text on which a pattern hangs, if one is found. It is proved by running it. */
export function slowTextFor(source: string): string | undefined {
  const pattern = compilePattern(source);
  const { alternatives } = library('@eslint-community/regexpp').parseRegExpLiteral(pattern).pattern;
  const texts = [...new Set(repetitionsIn(alternatives, '', pattern.flags))].flatMap((text) =>
    ENDINGS.map((ending) => text + ending),
  );
  let current: string | undefined;
  const isQuick = endsWithin(LIMIT_MS, () => {
    for (current of texts) pattern.test(current);
  });
  return isQuick || endsWithin(LIMIT_MS, () => pattern.test(current!)) ? undefined : current;
}
