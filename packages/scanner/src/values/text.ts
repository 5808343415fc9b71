import type { Node } from '../syntax/nodes';
import { asDeclared } from './declared-types';
import { MAX_TEXT, MAX_VALUES, tooInvolved } from './limits';
import {
  changeable,
  derived,
  isAbsent,
  isOpaque,
  isWaiting,
  type Literal,
  literal,
  type Unknown,
  unknown,
  type Value,
  type Values,
} from './value';

/** An unknown whose type is a union of literals, as those literals. Any other value, as it is. */
export function finiteOptions(value: Value): Values {
  if (value.kind !== 'unknown' || value.awaits) return [value];
  const options = asDeclared([value]).filter((it) => !isAbsent(it));
  const isFinite = options.length > 0 && options.every((it) => it.kind === 'literal');
  return isFinite ? changeable(options) : [value];
}

export const isEmptyText = (it: Value): boolean => it.kind === 'literal' && it.value === '';

const isWritten = (it: Value): it is Literal => it.kind === 'literal' && !isAbsent(it);

function unknownText(value: Value, parts: Values[]): Unknown {
  return {
    ...(value.kind === 'unknown' ? derived(value) : unknown(value.at)),
    type: 'string',
    parts,
  };
}

/** Every string that the parts can make, as in a template string. */
export function concatenate(parts: Values[], at: Node): Values {
  let texts: Literal[] = [literal('', at)];
  const unknowns: Value[] = [];
  for (const part of parts) {
    const all = part.flatMap(finiteOptions);
    // A variable that is declared before it is assigned does not send "undefined".
    // Nor does one that is empty until something unknown replaces it send half a name.
    const isPlaceholder = (it: Value): boolean =>
      isAbsent(it) || (isEmptyText(it) && !!it.mayChange && part.some(isOpaque));
    const options = all.every(isPlaceholder) ? all : all.filter((it) => !isPlaceholder(it));
    const known = options.filter(isWritten);
    const open = options.filter((it) => !isWritten(it)).map((it) => unknownText(it, parts));
    // No caller can make up for a part that is never known.
    if (!known.length && !open.some(isWaiting)) return open;
    unknowns.push(...open);
    const joined = new Map<string, Literal>();
    if (texts.length * known.length > MAX_VALUES) return tooInvolved(at);
    for (const head of texts) {
      for (const tail of known) {
        const text = `${head.value}${tail.value}`;
        if (text.length > MAX_TEXT) return tooInvolved(at);
        joined.set(text, { ...literal(text, at), mayChange: head.mayChange || tail.mayChange });
      }
    }
    texts = [...joined.values()];
  }
  return [...texts, ...unknowns];
}
