import type { Entity } from '../entity';
import { readType } from '../schema/type-words';
import { mentionsProperties } from '../sheets/roles';
import { isIdentifier } from '../text/names';
import { readPropertyList } from '../text/property-list';
import { markIn, saysNothing } from '../text/words';
import { isOneObject } from './code-sample';
import type { Document } from './document';
import {
  type EventItem,
  eventsAloneOn,
  eventsListedIn,
  pairsEventsWithProperties,
  readEventItem,
} from './event-items';
import { eventsOfHeading, type Heading, namesOfField, saysRetired } from './headings';
import type { Block } from './outline';
import {
  listsPlainNames,
  namesProperties,
  readPropertyItem,
  soundLikeProperties,
} from './property-items';
import { readAddition, readNote, readProse, readSameAs } from './read-lines';
import { readObject, readSample } from './read-samples';
import { readTable } from './read-tables';
import { expectsProperties, isAside, isInEvent, type Scope, scopeAfter } from './scope';
import { areEventHeadings, eventLevelsIn, isSharedBy } from './sections';
import { fieldLines } from './tables';
import { commentaryOf, type Field, fieldIn, roleOfLabel, topicOf } from './topics';

/** Takes each name that may be an event's, with its properties. */
export function readBlocks(blocks: Block[], document: Document): void {
  const hasTitle = blocks.filter(({ kind }) => kind === 'heading').length === 1;
  const scope = { holders: [], depth: hasTitle ? -1 : 0 };
  new BlockReader(document, eventLevelsIn(blocks)).read(blocks, scope);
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
    const { opened } = this.document;
    let listed: Entity[] = [];
    for (const block of blocks.flatMap((it) => (it.kind === 'table' && fieldLines(it)) || it)) {
      const count = opened.length;
      if (isSharedBy(listed, block)) this.readShared(block, { ...scope, holders: listed });
      else if (block.kind === 'heading')
        this.readHeading(block, outer, areEvents || this.eventLevels.has(block.level));
      else if (block.kind === 'table') readTable(block, scope, this.document);
      else if (block.kind === 'list') this.readList(block, scope);
      else if (block.kind === 'code') readSample(block, { ...scope }, this.document);
      else this.readLine(block, scope);
      listed = block.kind === 'heading' || isInEvent(scope) ? [] : opened.slice(count);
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
    const events = eventsOn(line, scope);
    if (events) return this.readEvents(events, line, scope);
    if (readSameAs(line, scope, document))
      return this.read(line.children, { ...scope, topic: 'properties' });

    const isIntro = line.kind === 'item' || /[:：]$/.test(line.text);
    if (!readProse(line, scope, document)) document.leaveOut(line, scope);
    readAddition(line, scope, document);
    if (!line.children.length) return;
    const isTelling = isIntro || topicOf(line.text) === 'common';
    const inner = isTelling ? scopeAfter(line, scope, document) : scope;
    this.read(line.children, saysRetired(line.text) ? { ...inner, isRetired: true } : inner);
  }

  private readShared(block: Block, scope: Scope): void {
    const { holders } = scope;
    const { label = block.text, value = '' } = fieldIn(block.text) ?? {};
    for (const holder of holders) holder.isPartial = holders.length > 1;
    this.readField({ role: 'list', label, value }, block, scope);
    if (holders.length > 1 && holders[0]!.properties.size)
      this.document.remark('These properties were given to each event listed above', block);
  }

  private readField(field: Field, block: Block, scope: Scope): void {
    const { document } = this;
    if (field.role !== 'list') {
      const { unread, isWhole } = readNote(field, block, scope, document);
      readAddition(block, scope, document);
      return this.read(unread, isWhole ? scope : { ...scope, topic: 'other' });
    }
    const inner: Scope = { ...scope, topic: 'properties', isRequired: markIn(field.label) };
    document.addList(readPropertyList(field.value.replace(/\.$/, ''), false), block, inner);
    const [first, ...rest] = block.children;
    // An object right under a label such as "Properties" defines them, and is no mere sample.
    const isDefinition = first && mentionsProperties(field.label) && isOneObject(first);
    this.read(isDefinition && readObject(first, inner, document) ? rest : block.children, inner);
  }

  private readList(list: Block, scope: Scope): void {
    if (!isInEvent(scope) && expectsProperties(scope) && pairsEventsWithProperties(list))
      return this.readList(list, { ...scope, holders: [], topic: 'events' });
    if (scope.holders.length && expectsProperties(scope)) {
      const isOther = !isInEvent(scope) && !namesProperties(list, this.document.values);
      for (const item of list.children)
        if (isOther) this.readLine(item, { ...scope, topic: 'other' });
        else this.readAmongProperties(item, scope);
      return;
    }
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
    if (event) return this.readEvents(eventsAloneOn(item) ?? [event], item, scope);
    if (isInEvent(scope) && !scope.topic) {
      const isCode = item.text.startsWith('`') || isIdentifier(/^[\w.$]*/.exec(item.text)![0]);
      if (isCode || listsPlainNames(list)) return this.readAmongProperties(item, scope);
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

  private readEvents(items: EventItem[], block: Block, scope: Scope): void {
    const { document } = this;
    const isRetired = scope.isRetired || block.text.startsWith('~~');
    const holders = items.flatMap(({ names, patterns, description, list, isTitle }) => {
      for (const pattern of patterns) document.entities.omitName(pattern, document.placeOf(block));
      const events = document.openEvents(names, block, { ...scope, isRetired });
      for (const event of events) event.isTitle = isTitle;
      for (const { notes } of description ? events : []) notes.description = description;
      if (list) document.addList(list, block, { holders: events, depth: scope.depth });
      return events;
    });
    const topic = holders.length ? undefined : 'aside';
    this.read(block.children, { holders, depth: scope.depth, topic });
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
      !readType(/^\S+ \((\w+)/.exec(item.text)?.[1] ?? '-') &&
      !/^\p{Lu}\p{Ll}/u.test(scope.holders[0]!.name);
    const list = isLabel && !/^same as/i.test(item.text) ? undefined : readPropertyItem(item);
    if (list) this.document.addList(list, item, scope);
    else this.readLine(item, { ...scope });
  }
}

/** With nothing above it to speak of events, a line must name several. */
function eventsOn(line: Block, { topic, commentary, holders }: Scope): EventItem[] | undefined {
  if ((topic && topic !== 'events') || commentary || holders.length) return undefined;
  const items = eventsAloneOn(line);
  const isRun = line.kind === 'line' && (items?.flatMap(({ names }) => names).length ?? 0) > 2;
  return topic || isRun ? items : undefined;
}

const isListField = ({ text }: Block): boolean => fieldIn(text)?.role === 'list';
