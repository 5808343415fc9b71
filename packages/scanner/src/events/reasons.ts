import type { Link } from '../flow/uses';
import { contains, isFunction, type Node, walk } from '../syntax/nodes';
import { quoteCode } from '../syntax/source';
import { isFalsy, type Value } from '../values/value';

/** Why a value is no name that we can list. */
export function reasonFor(value: Value): string {
  const code = quoteCode(value.at);
  if (value.kind === 'unknown') return `The name depends on ${code}, which ${value.why}.`;
  if (value.kind === 'external') {
    const origin = value.from
      ? `comes from "${value.from}", whose source was not found`
      : 'is known only when the code runs';
    return `The name depends on ${code}, which ${origin}.`;
  }
  if (!isFalsy(value)) return `The name is ${code}, which is not a string.`;
  return value.at.type === 'MemberExpression'
    ? `The name is ${code}, which does not exist.`
    : 'No name is given.';
}

/** Whether a caller may leave the name out on purpose, as for a button whose tracking is optional. */
export function mayOmitName(value: Value, links: Link[], site: Node): boolean {
  if (value.at.type === 'MemberExpression' && contains(site, value.at)) return false;
  return links.some(({ owner }) => {
    let isGuarded = !isFunction(owner);
    walk(owner, (node) => {
      isGuarded ||= /^(If|Conditional|Logical)/.test(node.type);
      return !isGuarded;
    });
    return isGuarded;
  });
}
