import type { Entities } from '../entities';
import type { Entity } from '../entity';
import type { Place } from '../spot';
import type { Property, PropertyList } from '../text/property-list';
import { unquote } from '../text/words';
import type { Block } from './outline';
import type { Scope } from './scope';

const NOUNS: Partial<Record<Block['kind'], string>> = {
  line: 'Prose',
  item: 'A list item that names no event or property',
  table: 'A table that lists no events',
  code: 'A block of code or HTML',
};

/** One place where a name was read as an event's. */
export interface Mention {
  event: Entity;
  /** The heading, line, list item or table. */
  block: Block;
  scope: Scope;
  /** Whether a column's header or a label calls it an event. */
  isDeclared?: boolean;
}

/** What has been read of one Markdown file, and what has been left out. */
export class Document {
  readonly events = new Map<string, Mention[]>();
  /** The blocks that were not read, with what stands above each. */
  readonly leftovers = new Map<Block, Scope | undefined>();
  /** What the tables of properties set as code beside a name. */
  readonly values = new Set<string>();
  /** Each event that was opened, in order. */
  readonly opened: Entity[] = [];
  private readonly postponed: (() => void)[] = [];

  constructor(
    readonly file: string,
    readonly entities: Entities,
  ) {}

  readonly knows = (name: string): boolean => this.events.has(name);

  readonly hasProperties = (name: string): boolean =>
    !!this.events.get(name)?.some(({ event }) => event.properties.size);

  named(name: string): Entity[] {
    return (
      this.events
        .get(name)
        ?.slice(0, 1)
        .map(({ event }) => event) ?? []
    );
  }

  placeOf({ line }: { line: number }): Place {
    return { file: this.file, line };
  }

  openEvents(names: string[], block: Block, scope: Scope, isDeclared = false): Entity[] {
    return names.map((name) => {
      const event = this.entities.open(name, 'event', this.placeOf(block));
      this.register({ event, block, scope, isDeclared });
      return event;
    });
  }

  register(mention: Mention): void {
    const { event, scope } = mention;
    this.opened.push(event);
    if (!this.events.has(event.name)) this.events.set(event.name, []);
    this.events.get(event.name)!.push({ ...mention, scope: { ...scope } });
  }

  mentions(): Mention[] {
    return [...this.events.values()]
      .flat()
      .sort((a, b) => a.event.place.line! - b.event.place.line!);
  }

  /** Takes back what proved to be no definition. */
  withdraw(strays: Mention[]): void {
    const events = new Set(strays.map(({ event }) => event));
    this.entities.withdraw(events);
    for (const name of new Set(strays.map(({ event }) => event.name))) {
      const rest = this.events.get(name)!.filter(({ event }) => !events.has(event));
      if (rest.length) this.events.set(name, rest);
      else this.events.delete(name);
    }
    const kept = new Set(this.mentions().map(({ block }) => block));
    for (const { block, scope } of strays) if (!kept.has(block)) this.leaveOut(block, scope);
  }

  addList(list: PropertyList, at: { line: number }, { holders, isRequired }: Scope): void {
    // In the shape of a whole message, this is the event's name and not its data.
    const isName = ({ name, schema }: Property): boolean =>
      name === 'event' ||
      (holders.length > 1 && holders.some((it) => it.name === name)) ||
      (/^event_?(name|type)$/i.test(name) &&
        (holders[0]?.kind === 'common' || unquote(schema.description ?? '') === holders[0]?.name));
    // There, too, this key only holds each event's own.
    const isWrapper = ({ name }: Property): boolean =>
      holders[0]?.kind === 'common' && /^(event_?)?(properties|props|params)$/i.test(name);
    const properties = list.properties
      .filter((it) => !isName(it) && !isWrapper(it))
      .map((it) => ({ ...(isRequired !== undefined && { isRequired }), ...it }));
    this.entities.addList(holders, { ...list, properties }, this.placeOf(at));
  }

  remark(message: string, block: Block): void {
    this.entities.draft.remarks.add(message, this.placeOf(block));
  }

  /** With no scope, the block is known to hold no events. */
  leaveOut(block: Block, scope?: Scope): void {
    this.leftovers.set(block, scope && { ...scope });
  }

  /** For properties that count only if the rest of the document gives none. */
  postpone(read: () => void): void {
    this.postponed.push(read);
  }

  readPostponed(): void {
    for (const read of this.postponed) read();
  }

  finish(): void {
    // A note on old names may speak of the ones that took their place.
    for (const mentions of this.events.values())
      if (mentions.every(({ scope }) => scope.isRetired))
        mentions[0]!.event.notes.deprecated ??= true;
    for (const block of [...this.leftovers.keys()].sort((a, b) => a.line - b.line)) {
      const noun = NOUNS[block.kind];
      if (noun) this.entities.draft.omitted.add(noun, this.placeOf(block));
    }
  }
}
