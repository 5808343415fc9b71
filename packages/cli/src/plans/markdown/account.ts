import { groupBy } from '../../group-by';
import type { Position } from '../review/property-review';
import { mentionsProperties } from '../sheets/roles';
import { leadingNames, namesAmong, namesIn, namesListedIn } from '../text/event-names';
import { isIdentifier, isToken } from '../text/names';
import { codeSpansIn, inside, mask } from '../text/split';
import { foldWords, unquoteCode } from '../text/words';
import { eventsInCode, propertiesInCode } from './code-sample';
import type { Document, Mention } from './document';
import type { Block } from './outline';
import { fieldLines } from './tables';
import { fieldIn, roleOfLabel, topicOf } from './topics';

/** What the words above a block say that its names are. */
type Content = 'properties' | 'values' | undefined;

/** A sentence that gives an event more properties. */
const ADDS = /\b(also|plus|adds?|additional(ly)?|includes?|carr(y|ies)|too)\b/i;

/**
 * Shows the review every name in each event's section, whether or not it was read. It goes by where
 * names stand, and not by what the reader made of them, so that a slip of the reader's shows.
 */
export function accountForProperties(blocks: Block[], document: Document): void {
  new Account(document).walk(blocks, [], undefined);
}

class Account {
  private readonly mentions: Map<Block, Mention[]>;

  constructor(private readonly document: Document) {
    this.mentions = groupBy(document.mentions(), ({ block }) => block);
  }

  /** `outer` are the events that these blocks stand under. */
  walk(blocks: Block[], outer: string[], content: Content): void {
    // "Event: `paid`", or a table of one event, owns the blocks after it.
    let above = outer;
    for (const block of blocks) {
      const mentions = this.mentions.get(block) ?? [];
      const own = mentions.map(({ event }) => event.name);
      if (block.kind === 'heading') above = outer;
      else if (mentions[0]?.isDeclared) above = own.length > 1 ? outer : own;
      if (own.length) this.noteDefinition(block, own);
      else this.note(block, above, content);
    }
  }

  private noteDefinition(block: Block, events: string[]): void {
    // The reader of rows accounts for a table of events.
    if (block.kind === 'table' || block.kind === 'code') return;
    // What follows one of several names is that one's alone.
    if (events.length === 1) {
      const { rest } = namesIn(block.text);
      const listed = namesListedIn(inside(rest, '(') ?? rest.replace(/^[\s:–—-]+/, ''));
      this.saw(listed.filter(isIdentifier), block, 'listed', events);
      this.noteProse(block, events);
      const [, last = ''] = /\((`[^()]+, `[^()]+`)\)\.?$/.exec(rest) ?? [];
      this.saw(codeSpansIn(last), block, 'discussed', events);
    }
    this.walk(block.children, events, undefined);
  }

  private note(block: Block, events: string[], content: Content): void {
    if (block.kind === 'list') return this.walk(block.children, events, content);
    if (block.kind !== 'code' && topicOf(block.text) === 'aside') return;
    if (!events.length) this.noteElsewhere(block);
    else if (block.kind === 'table') this.noteTable(block, events, content);
    else if (block.kind === 'code') this.noteCode(block, events);
    else if (content !== 'values') this.noteText(block, events, content);
    if (block.children.length)
      this.walk(block.children, events, this.contentUnder(block, events, content));
  }

  private contentUnder({ kind, text }: Block, events: string[], outer: Content): Content {
    const label = kind === 'heading' ? text : (fieldIn(text)?.label ?? '');
    // As in "`method` is one of:", and "Navigation methods:".
    const names = [...codeSpansIn(text), foldWords(label).replace(/^.* |s$/g, '')];
    const isOfProperty = names.some((it) => this.isPropertyOf(events, it));
    if (isOfProperty || /\b(values|options|one of)\b/i.test(text)) return 'values';
    if (roleOfLabel(label) === 'list' || topicOf(text) === 'properties') return 'properties';
    return outer === 'values' ? outer : undefined;
  }

  private isPropertyOf(events: string[], name: string): boolean {
    const key = name.replace(/^.*\./, '');
    return events.some((event) =>
      this.document.events.get(event)!.some((it) => it.event.properties.has(key)),
    );
  }

  private noteText(block: Block, events: string[], content: Content): void {
    const { kind, text } = block;
    const field = fieldIn(text);
    if (field?.role === 'list') this.saw(namesListedIn(field.value), block, 'expected', events);
    else if (kind === 'item' || content) {
      const names = content ? namesListedIn(text).slice(0, 1) : [];
      const first = [...names.filter((it) => /^\P{Lu}/u.test(it)), ...leadingNames(text).names];
      this.saw(first, block, content ? 'expected' : 'listed', events);
    }
    this.noteProse(block, events);
  }

  private noteProse(block: Block, events: string[]): void {
    const words = mask(block.text);
    const position = ADDS.test(words) || mentionsProperties(words) ? 'discussed' : 'mentioned';
    this.saw(namesAmong(block.text), block, position, events);
    for (const [object] of block.text.matchAll(/(?<![\w/$])\{[^{}]*\}/g))
      this.saw(namesListedIn(object), block, 'listed', events);
  }

  private noteTable(table: Block, events: string[], content: Content): void {
    const lines = fieldLines(table);
    if (lines) return this.walk(lines, events, content);
    const [header, ...rows] = table.rows!;
    const titles = header!.cells.map(unquoteCode);
    // A column that is named after a property holds its values.
    this.saw(titles.filter(isIdentifier), header!, 'listed', events);
    const isOfValues =
      this.isPropertyOf(events, titles[0]!.toLowerCase()) ||
      isIdentifier(titles[0]!) ||
      /^values?$/i.test(titles[0]!);
    if (content === 'values' || isOfValues) return;
    const column = Math.max(titles.findIndex(mentionsProperties), 0);
    const isSure = content || mentionsProperties(titles[column]!);
    for (const row of rows) {
      const names = namesListedIn(row.cells[column] ?? '').filter((it) => /^\P{Lu}/u.test(it));
      this.saw(names, row, isSure ? 'expected' : 'listed', events);
    }
  }

  private noteCode(code: Block, events: string[]): void {
    if (!eventsInCode(code.text).every((sent) => events.includes(sent))) return;
    const keys = propertiesInCode(code.text, events[0]).map(({ name }) => name);
    this.saw(keys, code, 'listed', events);
  }

  /** Outside any event's section, a sentence or a sample may still be about one. */
  private noteElsewhere(block: Block): void {
    const scope = this.document.leftovers.get(block);
    if (!scope || scope.commentary || scope.topic === 'aside') return;
    const isCode = block.kind === 'code';
    const named = isCode
      ? eventsInCode(block.text)
      : namesAmong(block.text).filter(this.document.knows);
    if (named.length !== 1 || !this.document.knows(named[0]!)) return;
    if (!isCode) this.noteProse(block, named);
    else if (!this.document.hasProperties(named[0]!)) this.noteCode(block, named);
  }

  private saw(found: string[], at: { line: number }, position: Position, events: string[]): void {
    const { document } = this;
    const isValue = (name: string): boolean => position !== 'expected' && document.values.has(name);
    const names = found.filter((it) => isToken(it) && !isValue(it));
    for (const event of events)
      document.entities.draft.review.properties.saw(event, names, document.placeOf(at), position);
  }
}
