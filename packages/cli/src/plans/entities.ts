import type { Draft } from './draft';
import { Entity, type Kind } from './entity';
import { parentsAmong } from './schema/nest';
import type { Place } from './spot';
import { hasPlaceholder, isToken, soundsLikeEvent } from './text/names';
import { foldWords, holdsFor } from './text/words';
import { notAProperty, type Property, type PropertyList } from './text/property-list';

/** Gathers what tables and lists say, where one event may be spoken of in several places. */
export class Entities {
  private mentions: Entity[] = [];
  private readonly glossary = new Map<string, Property>();

  constructor(readonly draft: Draft) {}

  open(name: string, kind: Kind, place: Place): Entity {
    this.mentions.push(new Entity(name, kind, place));
    return this.mentions.at(-1)!;
  }

  withdraw(entities: Set<Entity>): void {
    this.mentions = this.mentions.filter((it) => !entities.has(it));
  }

  /** Adds a list's properties, and reports the parts of it that name none. */
  addList(holders: Entity[], { properties, sameAs, unread }: PropertyList, place: Place): void {
    for (const text of unread) this.draft.omitted.add(notAProperty(text), place);
    // A pattern such as `utm_*`, or a remark in brackets, hides no name.
    const hasGap = unread.some((it) => !hasPlaceholder(it) && !it.startsWith('('));
    for (const holder of holders) {
      if (hasGap && holder.kind === 'event')
        this.draft.review.properties.sawGap(holder.name, place);
      for (const property of properties) holder.addProperty(property, place);
      if (sameAs === undefined) continue;
      const above = this.mentions[this.mentions.lastIndexOf(holders[0]!) - 1];
      holder.sameAs = { name: sameAs || (above?.name ?? ''), place };
    }
  }

  omitName(text: string, place: Place): void {
    this.draft.omitted.add(`${JSON.stringify(text)}, which is not one event's name`, place);
  }

  /** Describes a property for whichever events name it. */
  define(property: Property, place: Place): void {
    this.draft.review.properties.sawLoose(property.name, place, false);
    if (!this.glossary.has(property.name)) this.glossary.set(property.name, property);
  }

  /** Joins the mentions of each event, and hands all to the draft. */
  finish(): void {
    const joined = new Map<string, Entity>();
    for (const entity of this.withoutTitles()) {
      const key = `${entity.kind} ${entity.name}`;
      if (joined.has(key)) joined.get(key)!.absorb(entity);
      else joined.set(key, entity);
    }
    const entities = [...joined.values()];
    for (const [at, entity] of entities.entries()) {
      const name = entity.sameAs?.name ?? '';
      // A name may be cut short to its ending, as in "Same as `_viewed`".
      const model = name.startsWith('_')
        ? entities.slice(Math.max(at - 20, 0), at).findLast((it) => it.name.endsWith(name))
        : joined.get(`event ${name}`);
      this.complete(entity, model);
    }
    const parents = parentsAmong(entities.flatMap((entity) => entity.list()));
    for (const entity of entities) {
      const { name, kind, place } = entity;
      if (kind === 'event') this.draft.addEvent(name, entity.toSchema(parents), () => place);
      else this.draft.addSection(kind, entity.toSchema(parents), place);
    }
  }

  /** Where most events are named in code's style, a name in words is a title for one, or no event. */
  private withoutTitles(): Entity[] {
    const events = this.mentions.filter(({ kind }) => kind === 'event');
    const names = new Map(
      events.filter((it) => !it.isTitle).map(({ name }) => [foldWords(name), name]),
    );
    const titles = new Set(events.filter((it) => it.isTitle).map(({ name }) => name));
    const areOutnumbered = titles.size <= names.size && holdsFor(0.8, [...names.values()], isToken);
    // One or two headings in a document that is about something else.
    const areChance =
      !names.size && titles.size < 3 && [...titles].every((it) => / \p{Ll}/u.test(it));
    const areStrays = areOutnumbered || areChance;
    return this.mentions.filter((entity) => {
      if (!entity.isTitle) return true;
      const name = names.get(foldWords(entity.name));
      if (name) entity.name = name;
      else if (areStrays) this.omitTitle(entity);
      return name || !areStrays;
    });
  }

  private omitTitle({ name, place, properties }: Entity): void {
    const { omitted, review } = this.draft;
    omitted.add(`${JSON.stringify(name)}, which is a title and not an event's name`, place);
    if ((properties.size || name.endsWith('ed')) && soundsLikeEvent(name))
      review.sawEvent({ name, place, standing: 'beside' });
  }

  private complete(entity: Entity, model: Entity | undefined): void {
    const { sameAs, properties } = entity;
    if (sameAs && !model) {
      this.draft.omitted.add(`"Same as ${sameAs.name}", which is no event here`, sameAs.place);
      this.draft.review.properties.sawGap(entity.name, sameAs.place);
    }
    for (const [name, entry] of model?.properties ?? [])
      if (!properties.has(name)) properties.set(name, { ...entry });
    for (const entry of properties.values()) {
      const defined = this.glossary.get(entry.property.name)?.schema;
      const { schema } = entry.property;
      if (defined && (!schema.type || schema.type === defined.type))
        entry.property = { ...entry.property, schema: { ...defined, ...schema } };
    }
  }
}
