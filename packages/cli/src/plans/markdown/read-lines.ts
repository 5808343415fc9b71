import { addTags } from '../schema/annotations';
import { NOTE_KEYWORDS } from '../sheets/row-notes';
import { readDescription } from '../text/description';
import { readPropertyList } from '../text/property-list';
import { codeSpansIn, mask, splitList } from '../text/split';
import { isRetired, saysNothing, unquoteCode } from '../text/words';
import type { Document } from './document';
import type { Block } from './outline';
import { expectsProperties, isAside, isInEvent, type Scope, scopeAfter } from './scope';
import { type Field, fieldIn, topicOf } from './topics';

// What one line says of an event or of a section, besides its name.

/** As in "also carries `a` and `b`", or "has an extra `a`", in masked text. */
const ADDITION =
  /\b(?:(?:also|additionally) (?:carr(?:y|ies)|includes?|sends?|ha(?:s|ve))|(?:carries|includes|sends|has|adds) an? (?:extra|additional)):? (`·*`(?:(?: \(·*\))?(?:,|,? and) `·*`)*)/i;

/** Reads a description, or a run of properties. False if the line is neither. */
export function readProse(line: Block, scope: Scope, document: Document): boolean {
  const [, label, value] = /^([^:]{1,80}):\s+(`.+)$/.exec(line.text) ?? [];
  const owners = label ? ownersNamedBy({ ...line, text: label }, scope, document) : undefined;
  if (owners) {
    document.addList(readPropertyList(value!.replace(/\.$/, ''), false), line, owners);
    return true;
  }
  const { holders, topic } = scope;
  if (line.kind === 'item' || /[:：]$/.test(line.text) || fieldIn(line.text)) return false;
  if (holders.length && expectsProperties(scope)) {
    const list = readPropertyList(line.text.replace(/\.$/, ''), false);
    const isList = line.text.startsWith('`') && !list.unread.length;
    if (isList) document.addList(list, line, scope);
    return isList;
  }
  if (!isInEvent(scope) || topic || line.line - holders[0]!.place.line! > 2) return false;
  const { description, list } = readDescription(line.text);
  for (const { notes } of description ? holders : []) notes.description ??= description;
  if (list) document.addList(list, line, scope);
  return true;
}

/** Whose properties a label such as "Common properties" or "Properties of `paid`" leads to. */
function ownersNamedBy(label: Block, scope: Scope, document: Document): Scope | undefined {
  const topic = isAside(scope) ? undefined : topicOf(label.text);
  if (topic === 'properties' && codeSpansIn(label.text).some(document.knows))
    return scopeAfter(label, { holders: [], depth: scope.depth }, document);
  const isSection = (topic === 'common' || topic === 'profile') && !scope.holders.length;
  return isSection ? scopeAfter(label, scope, document) : undefined;
}

/** Reads "Same as `paid`, plus:". False for any other line. */
export function readSameAs(line: Block, scope: Scope, document: Document): boolean {
  if (!isInEvent(scope) || (scope.topic && !expectsProperties(scope))) return false;
  const list = readPropertyList(line.text.replace(/\. .*|:$/, ''), false);
  if (list.sameAs === undefined) return false;
  const properties = list.properties.filter(({ name }) => codeSpansIn(line.text).includes(name));
  document.addList({ ...list, properties, unread: [] }, line, scope);
  return true;
}

/** A sentence may give more properties to the event that it names, or else stands under. */
export function readAddition(line: Block, scope: Scope, document: Document): void {
  const found = isAside(scope) || scope.commentary ? null : ADDITION.exec(mask(line.text));
  if (!found) return;
  const end = found.index + found[0].length;
  const { properties } = readPropertyList(line.text.slice(end - found[1]!.length, end), false);
  const subject = /`([^`]+)` $/.exec(line.text.slice(0, found.index))?.[1];
  document.postpone(() => {
    const holders = subject ? document.named(subject) : isInEvent(scope) ? scope.holders : [];
    const added = properties.filter(({ name }) => !document.knows(name));
    if (!holders.length || !added.length) return;
    document.addList({ properties: added, unread: [] }, line, { holders, depth: scope.depth });
    document.remark('Properties were taken from a sentence', line);
  });
}

/**
 * Reads a field such as "Trigger", whose value is on its line or else in the first block under it.
 * Gives the blocks that are left, and whether they go on with the event and not with the field.
 */
export function readNote(
  { role, value }: Field,
  block: Block,
  { holders }: Scope,
  document: Document,
): { unread: Block[]; isWhole: boolean } {
  const [first, ...rest] = block.children;
  const lines = value || !first ? [] : linesIn(first);
  const text = value || lines.map((it) => it.text).join('\n');
  const keyword = NOTE_KEYWORDS[role as keyof typeof NOTE_KEYWORDS];
  for (const { notes } of saysNothing(text) ? [] : holders) {
    if (keyword) notes[keyword] ??= text;
    else if (role === 'tags') addTags(notes, splitList(text).map(unquoteCode));
    else if (role === 'status' && isRetired(text)) notes.deprecated = true;
    else document.leaveOut(block);
  }
  const unread = lines.length ? [...lines.flatMap((it) => it.children), ...rest] : block.children;
  return { unread, isWhole: !!value && !!keyword };
}

function linesIn(block: Block): Block[] {
  if (block.kind === 'list') return block.children;
  return block.kind === 'line' ? [block] : [];
}
