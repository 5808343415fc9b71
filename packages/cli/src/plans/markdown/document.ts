import type { Entities } from '../entities';
import type { Entity, Kind } from '../entity';
import type { Place } from '../spot';
import type { Property, PropertyList } from '../text/property-list';
import { unquote } from '../text/words';
import type { Block } from './outline';
import { isAside, type Scope } from './scope';

const NOUNS: Partial<Record<Block['kind'], string>> = {
  line: 'Prose',
  item: 'A list item that names no event or property',
  table: 'A table that lists no events',
  code: 'A block of code or HTML',
};

/** What has been read of one Markdown file, and what has been left out. */
export class Document {
  /** Each event's mentions. */
  readonly events = new Map<string, Entity[]>();
  /** For what was postponed: whether the rest of the document has events. */
  hasDefinitions = false;
  /** The blocks that were not read, with what stands above each. */
  readonly leftovers = new Map<Block, Scope | undefined>();
  private readonly postponed: (() => void)[] = [];

  constructor(
    readonly file: string,
    readonly entities: Entities,
  ) {}

  readonly knows = (name: string): boolean => this.events.has(name);

  placeOf({ line }: { line: number }): Place {
    return { file: this.file, line };
  }

  open(name: string, kind: Kind, block: Block, scope?: Scope): Entity {
    const entity = this.entities.open(name, kind, this.placeOf(block));
    if (kind === 'event') this.register(entity, scope);
    return entity;
  }

  register(event: Entity, scope?: Scope): void {
    if (!this.events.has(event.name)) this.events.set(event.name, []);
    this.events.get(event.name)!.push(event);
    if (scope?.isRetired) event.notes.deprecated ??= true;
    event.isInCommentary = scope?.commentary === 'use' || (!!scope && isAside(scope));
  }

  addList(list: PropertyList, at: { line: number }, { holders, isRequired }: Scope): void {
    // In the shape of a whole message, this is the event's name and not its data.
    const isName = ({ name, schema }: Property): boolean =>
      name === 'event' ||
      (/^event_?(name|type)$/i.test(name) &&
        (holders[0]?.kind === 'common' || unquote(schema.description ?? '') === holders[0]?.name));
    const properties = list.properties
      .filter((it) => !isName(it))
      .map((it) => ({ ...(isRequired !== undefined && { isRequired }), ...it }));
    this.entities.addList(holders, { ...list, properties }, this.placeOf(at));
  }

  /** With no scope, the block is known to hold no events. */
  leaveOut(block: Block, scope?: Scope): void {
    this.leftovers.set(block, scope && { ...scope });
  }

  /** For what counts only if the rest of the document does not say better. */
  postpone(read: () => void): void {
    this.postponed.push(read);
  }

  finish(): void {
    this.hasDefinitions = this.events.size > 0;
    for (const read of this.postponed) read();
    for (const block of [...this.leftovers.keys()].sort((a, b) => a.line - b.line)) {
      const noun = NOUNS[block.kind];
      if (noun) this.entities.draft.omitted.add(noun, this.placeOf(block));
    }
  }
}
