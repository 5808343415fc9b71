import type { Entities } from '../entities';
import type { Entity } from '../entity';
import { addTags } from '../schema/annotations';
import { mentionsProperties } from '../sheets/roles';
import { NOTE_KEYWORDS } from '../sheets/row-notes';
import { isIdentifier } from '../text/names';
import { readPropertyList } from '../text/property-list';
import { codeSpansIn, splitList } from '../text/split';
import { isRetired, markIn, saysNothing, unquoteCode } from '../text/words';
import { isOneObject } from './code-sample';
import { Document } from './document';
import { eventsOfHeading, type Heading, namesOfField, saysRetired } from './headings';
import {
  type EventItem,
  eventsAloneOn,
  eventsListedIn,
  readDescription,
  readEventItem,
  readPropertyItem,
  soundLikeProperties,
} from './list-items';
import { type Block, outline } from './outline';
import { isSharedBy, readTable } from './read-tables';
import { expectsProperties, isAside, isInEvent, type Scope, scopeAfter } from './scope';
import { areEventHeadings, eventLevelsIn } from './sections';
import { reportSightings } from './sightings';
import { fieldLines } from './tables';
import { type Field, fieldIn, commentaryOf, roleOfLabel, topicOf } from './topics';
import { weigh } from './weigh';

/** Reads a document's tables, headings and lists of events. False if it has none. */
export function readMarkdown(file: string, text: string, entities: Entities): boolean {
  const blocks = outline(text);
  const document = new Document(file, entities);
  const hasTitle = blocks.filter(({ kind }) => kind === 'heading').length === 1;
  new BlockReader(document, eventLevelsIn(blocks)).read(blocks, {
    holders: [],
    depth: hasTitle ? -1 : 0,
  });
  const verdict = weigh(document.mentions(), blocks);
  document.withdraw(verdict.strays);
  document.finish();
  reportSightings(blocks, document, verdict);
  return document.events.size > 0;
}

class BlockReader {
  constructor(
    private readonly document: Document,
    private readonly eventLevels: Set<number | undefined>,
  ) {}

  read(blocks: Block[], outer: Scope): void {
    const areEvents = areEventHeadings(blocks);
    // A line or a table may name an event that the blocks after it describe.
    const scope = { ...outer };
    let tabled: Entity[] = [];
    for (const block of blocks.flatMap((it) => (it.kind === 'table' && fieldLines(it)) || it)) {
      const above = tabled;
      tabled = [];
      if (block.kind === 'heading')
        this.readHeading(block, outer, areEvents || this.eventLevels.has(block.level));
      else if (block.kind === 'table') tabled = readTable(block, scope, this.document);
      else if (isSharedBy(above, block)) this.readShared(block, { ...scope, holders: above });
      else if (block.kind === 'list') this.readList(block, scope);
      else if (block.kind === 'code') this.readCode(block, { ...scope });
      else this.readLine(block, scope);
    }
  }

  private readHeading(heading: Block, scope: Scope, areEvents: boolean): void {
    const { text, children } = heading;
    const inner = {
      holders: [],
      depth: scope.depth + 1,
      isRetired: scope.isRetired || saysRetired(text),
    };
    const found = eventsOfHeading(
      heading,
      isInEvent(scope) ? { ...scope, topic: 'other' } : scope,
      { areEvents, isKnown: this.document.knows },
    );
    if (found) return this.readSection(found, heading, { ...scope, ...inner });
    const role = isInEvent(scope) && roleOfLabel(text);
    if (role) return this.readField({ role, label: text, value: '' }, heading, scope);
    if (!inner.depth)
      return this.read(children, {
        ...inner,
        topic: topicOf(text) === 'events' ? 'events' : undefined,
      });
    this.document.leaveOut(heading, scope);
    // A title that speaks of events says nothing of each section.
    const after = scopeAfter(
      heading,
      scope.depth ? scope : { ...scope, topic: undefined },
      this.document,
    );
    const commentary = commentaryOf(text, scope.commentary);
    this.read(children, { ...after, depth: inner.depth, isRetired: inner.isRetired, commentary });
  }

  private readSection({ names, isTitle, isDeclared }: Heading, block: Block, scope: Scope): void {
    const holders = this.document.openEvents(names, block, scope, isDeclared);
    for (const holder of holders) holder.isTitle = isTitle;
    this.read(block.children, { holders, depth: scope.depth });
  }

  private readLine(line: Block, scope: Scope): void {
    const { document } = this;
    const field = isAside(scope) ? undefined : fieldIn(line.text);
    const names = field?.role === 'event' ? namesOfField(field) : [];
    if (names.length) {
      if (scope.holders[0]?.name !== names[0])
        scope.holders = document.openEvents(names, line, scope, true);
      scope.topic = undefined;
      return this.read(line.children, scope);
    }
    if (field?.role && field.role !== 'event' && isInEvent(scope))
      return this.readField(field, line, scope);
    const item = scope.topic === 'events' && !scope.commentary && eventsAloneOn(line);
    if (item) return this.readEvent(item, line, scope);

    const isIntro = line.kind === 'item' || /[:：]$/.test(line.text);
    if (isIntro || field || !this.readProse(line, scope)) document.leaveOut(line, scope);
    if (!line.children.length) return;
    const isTelling = isIntro || topicOf(line.text) === 'common';
    const inner = isTelling ? scopeAfter(line, scope, document) : scope;
    this.read(line.children, saysRetired(line.text) ? { ...inner, isRetired: true } : inner);
  }

  /** A line may describe the event right above it, or name an event's properties. False if it does neither. */
  private readProse(line: Block, scope: Scope): boolean {
    const { holders, topic } = scope;
    const [, label = '', value] = /^([^:]{1,80}`):\s+(`.+?)\.?$/.exec(line.text) ?? [];
    if (value && topicOf(label) === 'properties' && codeSpansIn(label).some(this.document.knows)) {
      const inner = scopeAfter(
        { ...line, text: label },
        { holders: [], depth: scope.depth },
        this.document,
      );
      this.document.addList(readPropertyList(value, false), line, inner);
      return true;
    }
    if (holders.length && expectsProperties(scope) && line.text.startsWith('`')) {
      const list = readPropertyList(line.text.replace(/\.$/, ''), false);
      if (!list.unread.length) this.document.addList(list, line, scope);
      return !list.unread.length;
    }
    if (!isInEvent(scope) || topic || line.line - holders[0]!.place.line! > 2) return false;
    const { description, list } = readDescription(line.text);
    for (const { notes } of description ? holders : []) notes.description ??= description;
    if (list) this.document.addList(list, line, scope);
    return true;
  }

  private readShared(line: Block, scope: Scope): void {
    for (const holder of scope.holders) holder.isPartial = true;
    this.readLabelled(line, { ...scope, topic: 'properties' });
    this.document.remark('These properties were given to each event in the table above', line);
  }

  /** The field's value is on its line, or else in the first block under it. */
  private readField({ role, label, value }: Field, block: Block, scope: Scope): void {
    if (role === 'list') {
      const inner: Scope = { ...scope, topic: 'properties', isRequired: markIn(label) };
      this.document.addList(readPropertyList(value.replace(/\.$/, ''), false), block, inner);
      if (mentionsProperties(label)) return this.readLabelled(block, inner);
      return this.read(block.children, inner);
    }
    const [first, ...rest] = block.children;
    const lines =
      value || !first || !/^(line|list)$/.test(first.kind)
        ? []
        : first.kind === 'list'
          ? first.children
          : [first];
    const text = value || lines.map((it) => it.text).join('\n');
    const keyword = NOTE_KEYWORDS[role as keyof typeof NOTE_KEYWORDS];
    for (const { notes } of saysNothing(text) ? [] : scope.holders) {
      if (keyword) notes[keyword] ??= text;
      else if (role === 'tags') addTags(notes, splitList(text).map(unquoteCode));
      else if (role === 'status' && isRetired(text)) notes.deprecated = true;
      else this.document.leaveOut(block);
    }
    const unread = lines.length ? [...lines.flatMap((it) => it.children), ...rest] : block.children;
    this.read(unread, value && keyword ? scope : { ...scope, topic: 'other' });
  }

  /** An object right under a label such as "Properties" defines them, and is no mere sample. */
  private readLabelled({ children }: Block, scope: Scope): void {
    const [first, ...rest] = children;
    const isDefinition = first && isOneObject(first) && this.document.addCode(first, scope);
    this.read(isDefinition ? rest : children, scope);
  }

  private readList(list: Block, scope: Scope): void {
    if (scope.holders.length && expectsProperties(scope))
      return list.children.forEach((item) => this.readAmongProperties(item, scope));
    if (isInEvent(scope) && scope.topic === 'other' && soundLikeProperties(list))
      return this.readUnlabelled(list, { ...scope });
    // With no event to belong to, "Fields of each event" is a list of events.
    const mayBeEvents =
      scope.topic === 'events' ||
      (!scope.holders.length && (scope.topic ?? 'properties') === 'properties');
    const events = mayBeEvents ? eventsListedIn(list, scope.topic === 'events') : [];
    for (const item of list.children) this.readItem(item, list, scope, events.length > 0);
  }

  /** Under a label that is not known, a list gives an event's properties only where nothing else does. */
  private readUnlabelled(list: Block, scope: Scope): void {
    const { document } = this;
    document.postpone(() => {
      if (scope.holders.some(({ name }) => document.hasProperties(name)))
        return list.children.forEach((item) => this.readLine(item, { ...scope }));
      this.readList(list, { ...scope, topic: 'properties' });
      document.remark('Properties were taken from a list whose label is not known', list);
    });
  }

  private readItem(item: Block, list: Block, scope: Scope, isOfEvents: boolean): void {
    const { role, label = '' } = fieldIn(item.text) ?? {};
    // In lower case, `description: …` is a property's name, unless `properties: …` stands beside it.
    const isLabel = (): boolean =>
      !/^\p{Ll}/u.test(label) || list.children.slice(0, 20).some(isListField);
    if (role === 'event' || (role && isInEvent(scope) && isLabel()))
      return this.readLine(item, scope);
    const event = isOfEvents && readEventItem(item.text, true);
    if (event) return this.readEvent(event, item, scope);
    if (isInEvent(scope) && !scope.topic) {
      const isCode = item.text.startsWith('`') || isIdentifier(/^[\w.$]*/.exec(item.text)![0]);
      if (isCode) return this.readAmongProperties(item, scope);
    } else if (item.children.length && (!scope.topic || scope.topic === 'events')) {
      const found = eventsOfHeading(
        item,
        { ...scope, topic: undefined },
        { areEvents: false, isKnown: this.document.knows },
      );
      if (found) return this.readSection(found, item, scope);
    }
    this.readLine(item, { ...scope });
  }

  private readEvent(
    { names, patterns, description, list }: EventItem,
    block: Block,
    scope: Scope,
  ): void {
    const { document } = this;
    for (const pattern of patterns) document.entities.omitName(pattern, document.placeOf(block));
    const isRetired = scope.isRetired || block.text.startsWith('~~');
    const holders = document.openEvents(names, block, { ...scope, isRetired });
    const inner: Scope = {
      holders,
      depth: scope.depth,
      topic: holders.length ? undefined : 'aside',
    };
    for (const { notes } of description ? holders : []) notes.description = description;
    if (list) document.addList(list, block, inner);
    this.read(block.children, inner);
  }

  private readAmongProperties(item: Block, scope: Scope): void {
    if (saysNothing(item.text)) return;
    const field = fieldIn(item.text);
    if (field?.role === 'list' && /^(required|optional)\b[^(]*$/i.test(field.label))
      return this.readField(field, item, scope);
    // A capital marks a label, such as "Note:", unless the plan's names have capitals too.
    const [word = ''] = item.text.split(/[\s:,(]/, 1);
    const isLabel =
      /^\p{Lu}/u.test(word) &&
      !isIdentifier(word) &&
      !/^\p{Lu}\p{Ll}/u.test(scope.holders[0]!.name);
    const list = isLabel && !/^same as/i.test(item.text) ? undefined : readPropertyItem(item);
    if (list) this.document.addList(list, item, scope);
    else this.readLine(item, { ...scope });
  }

  /** A sample gives an event's properties only where nothing else does. */
  private readCode(code: Block, scope: Scope): void {
    const { document } = this;
    const { holders } = scope;
    if (!holders.length || scope.topic === 'aside') return document.leaveOut(code, scope);
    document.postpone(() => {
      const isNeeded = !holders.some(({ name }) => document.hasProperties(name));
      if (!isNeeded || !document.addCode(code, scope)) document.leaveOut(code);
    });
  }
}

const isListField = ({ text }: Block): boolean => fieldIn(text)?.role === 'list';
