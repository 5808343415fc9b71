import type { Link } from '../flow/uses';
import { groupBy } from '../groups';
import { memoizeNode } from '../memoize';
import { nameOfFunction } from '../syntax/names';
import { contains, isFunction, type Node, walk } from '../syntax/nodes';
import { quoteCode, sourceOf } from '../syntax/source';
import { isCutShort } from '../values/limits';
import { type External, isAbsent, isFalsy, isOpaque, type Value } from '../values/value';
import type { Sink } from './sinks';

/** The package that would tell a constant's value, if it were installed. */
function missingPackageOf({ importer, from, path }: External): string | undefined {
  return path.includes('(') ? undefined : importer?.codebase.installed.missing(importer.file, from);
}

function originOf(value: External): string {
  const missing = missingPackageOf(value);
  if (missing) return `comes from "${missing}". Install that package, so that it can be read`;
  if (!value.from || value.path.includes('(')) return 'is known only when the code runs';
  return `comes from "${value.from}", where no such constant was found`;
}

/** Why a value is no name that we can list. */
export function reasonFor(value: Value): string {
  const code = quoteCode(value.at);
  if (value.kind === 'unknown') return `The name depends on ${code}, which ${value.why}.`;
  if (value.kind === 'external') return `The name depends on ${code}, which ${originOf(value)}.`;
  if (!isFalsy(value)) return `The name is ${code}, which is not a string.`;
  return value.at.type === 'MemberExpression'
    ? `The name is ${code}, which does not exist.`
    : 'No name is given.';
}

/** What many places may have in common. A package is one cause, however many constants it has. */
export function causeOf(value: Value, site: Node, sink: Sink): unknown {
  if (value.kind === 'external' && value.from) return missingPackageOf(value) ?? value.from;
  // Wherever a limit is met on the ways to one sink, the cause is the same.
  if (isCutShort(value)) return sink.at;
  if (isOpaque(value)) return value.at;
  // A constant that does not exist is its site's own mistake.
  if (isAbsent(value) && value.at.type === 'MemberExpression') return site;
  // Calls that give no text for a name are most likely all of another function, or another form.
  return sink.entry ?? sink.at;
}

/** A text that a wrapper took for a list, so the call is of another function with its name. */
export const isOfNamesake = ({ kind, at }: Value): boolean =>
  kind === 'unknown' && at.type === 'Literal' && typeof at.value === 'string';

/** Whether a caller may leave the name out on purpose, as for a button whose tracking is optional. */
export function mayOmitName(value: Value, links: Link[], site: Node): boolean {
  if (value.at.type === 'MemberExpression' && contains(site, value.at)) return false;
  return links.some(({ owner }) => hasBranches(owner));
}

/** Whether a wrapper tests anything. A component's template may, though its class does not. */
const hasBranches = memoizeNode((owner: Node): boolean => {
  let isFound = !isFunction(owner);
  walk(owner, (node) => {
    isFound ||= /^(If|Conditional|Logical)/.test(node.type);
    return !isFound;
  });
  return isFound;
});

/**
 * Whether an optional name could come only through `{...props}`, in a function that nothing is
 * seen to call. Nothing in the source then sets it.
 */
export function isUnsetOption(value: Value, links: Link[]): boolean {
  const last = links.at(-1);
  const element = links.at(-2)?.use?.site;
  const isSpread =
    value.isFromSpread ||
    (element?.type === 'JSXOpeningElement' &&
      element.attributes.some((it) => it.type === 'JSXSpreadAttribute'));
  if (!isSpread || !last || last.use) return false;
  return (
    contains(last.owner, value.at) && links.some(({ owner, use }) => use && hasBranches(owner))
  );
}

/** The names of functions that only the app calls, where a framework calls `POST` or `loader`. */
const HELPER = /track|event|capture|analytics|^(log|send|record)/i;
/** Where a name is only declared, imported, exported or listed. */
const MENTION = /Specifier$|^(Property|MethodDefinition|PropertyDefinition|FunctionDeclaration|TS)/;

/** Whether the outermost wrapper is dead code, so that no event is missed for want of its callers. */
export function isNeverUsed(links: Link[]): boolean {
  const last = links.at(-1);
  if (!last || last.use) return false;
  const { owner } = last;
  const name = nameOfFunction(owner);
  if (!name || !HELPER.test(name)) return false;
  const isMention = (word: Node): boolean =>
    contains(owner, word) || contains(word.parent!, owner) || MENTION.test(word.parent!.type);
  return sourceOf(owner).codebase.occurrences(name).every(isMention);
}

/** Keeps the first of the places that have one cause, and says there how many more it has. */
export function oncePerCause<T extends { cause: unknown; reason: string }>(places: T[]): T[] {
  return [...groupBy(places, (it) => it.cause).values()].map((group) => {
    const [first, others] = [group[0]!, group.length - 1];
    const more = ` The same holds at ${others} more ${others === 1 ? 'place' : 'places'}.`;
    return others ? { ...first, reason: first.reason + more } : first;
  });
}
