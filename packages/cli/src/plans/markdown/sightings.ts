import { groupBy } from '../../group-by';
import type { Review, Standing } from '../review/review';
import { leadingNames, namesAmong, namesIn } from '../text/event-names';
import { isIdentifier, isSentence, isToken, soundsLikeEvent } from '../text/names';
import { mask, splitAt } from '../text/split';
import { holdsFor } from '../text/words';
import { eventsInCode } from './code-sample';
import type { Document, Mention } from './document';
import type { Block } from './outline';
import { expectsProperties, isAside, type Scope } from './scope';
import { saysWhen } from './sections';
import { isOfRoadmap, topicOf } from './topics';
import type { Verdict } from './weigh';

/** A heading, a line, an item or, with no kind, a cell. */
interface Entry {
  kind?: Block['kind'];
  line: number;
  text: string;
}

/** Shows the review each name in a document that has been read, and where it stood. */
export function reportSightings(
  blocks: Block[],
  document: Document,
  { strays, unsure }: Verdict,
): void {
  const { review } = document.entities.draft;
  for (const { event, scope, block } of strays)
    if (scope.commentary !== 'proposal' && !scope.isRetired)
      review.sawEvent({
        name: event.name,
        place: event.place,
        standing: scope.commentary || block.kind === 'line' ? 'reported' : standingUnder(scope),
      });
  new Sightings(document, review).walk(blocks, []);
  const features = new Set(
    document.mentions().flatMap(({ event, block }) => (isOfRoadmap(event.name) ? block : [])),
  );
  for (const [name, mentions] of document.events) {
    review.guessed(name, () => mentions[0]!.event.place, doubtAbout(mentions, unsure, features));
  }
}

const standingUnder = ({ isAnnounced }: Scope): Standing => (isAnnounced ? 'announced' : 'listed');

function doubtAbout(
  mentions: Mention[],
  unsure: Set<Mention>,
  features: Set<Block>,
): string | undefined {
  const isOld = ({ scope, block }: Mention): boolean =>
    !!scope.isRetired && !block.text.startsWith('~~');
  if (mentions.every(isOld)) return 'stands among old names, so it is marked as deprecated';
  if (mentions.every(({ scope, block }) => scope.commentary === 'proposal' && !features.has(block)))
    return 'stands only among plans for later';
  return mentions.every((it) => unsure.has(it)) ? 'is not described as the others are' : undefined;
}

class Sightings {
  private readonly eventsAt: Map<number, string[]>;

  constructor(
    private readonly document: Document,
    private readonly review: Review,
  ) {
    const byLine = groupBy(document.mentions(), ({ event }) => event.place.line!);
    this.eventsAt = new Map(
      Array.from(byLine, ([line, mentions]) => [line, mentions.map(({ event }) => event.name)]),
    );
  }

  /** `outer` are the events that these blocks stand under. */
  walk(blocks: Block[], outer: string[]): void {
    for (const form of ['heading', 'item'])
      this.noteNeighbours(blocks.filter(({ kind }) => kind === form));
    for (const block of blocks) {
      // Only what the reader left out has a scope.
      const scope = this.document.leftovers.get(block);
      const own = block.kind === 'list' ? undefined : this.eventsAt.get(block.line);
      const held = scope?.holders.filter(({ kind }) => kind === 'event').map(({ name }) => name);
      const owners = own ?? (held?.length ? held : outer);
      if (block.kind === 'list') this.noteList(block);
      if (
        block.kind === 'heading' &&
        scope &&
        !owners.length &&
        saysWhen(block) &&
        !topicOf(block.text)
      )
        this.sawEvents([block.text], block, 'beside');
      if (own && block.kind !== 'table') this.noteRun(block);
      if (block.kind === 'table') this.noteTable(block, owners, scope);
      else if (block.kind !== 'code') this.noteEntry(block, owners, scope, block.kind !== 'line');
      else if (scope && !isAside(scope))
        this.sawEvents(eventsInCode(block.text), block, scope.commentary ? 'mentioned' : 'listed');
      this.walk(block.children, owners);
    }
  }

  /** Where most neighbours were read as events, a name that starts an entry is likely one too. */
  private noteNeighbours(entries: Entry[]): void {
    if (!holdsFor(0.5, entries, ({ line }) => this.eventsAt.has(line))) return;
    for (const entry of entries.filter(({ line }) => !this.eventsAt.has(line)))
      this.sawEvents(namesAtStartOf(entry.text), entry, 'beside');
  }

  /** After an event's name, one more that only a comma or the like sets off is likely an event too. */
  private noteRun(block: Block): void {
    const [, ...later] = splitAt(block.text, /[,;·•](?= )/g);
    const names = later.flatMap((it) =>
      /^`·*`( \(·*\))?\.?$/.test(mask(it)) ? leadingNames(it).names : [],
    );
    this.sawEvents(names.filter(soundsLikeEvent), block, 'beside');
  }

  /** A heading may call a real list of events an example. Examples mostly show names that are known. */
  private noteList({ children }: Block): void {
    const scope = this.document.leftovers.get(children[0]!);
    if (scope?.topic !== 'example' || scope.holders.length || children.length < 5) return;
    const items = children.map((item) => ({ item, names: leadingNames(item.text).names }));
    if (items.some(({ names }) => names.some(this.document.knows))) return;
    for (const { item, names } of items)
      this.sawEvents(names.filter(soundsLikeEvent), item, 'reported');
  }

  private noteTable({ rows = [] }: Block, outer: string[], scope: Scope | undefined): void {
    const body = rows.slice(1);
    const first = body.find(({ line }) => this.eventsAt.has(line));
    const column = first?.cells.findIndex((it) => it.includes(this.eventsAt.get(first.line)![0]!));
    this.noteNeighbours(body.map(({ line, cells }) => ({ line, text: cells[column ?? 0] ?? '' })));
    for (const { line, cells } of body) {
      const own = this.eventsAt.get(line);
      for (const text of cells) {
        if (scope) this.noteEntry({ line, text }, outer, scope, true);
        // Where a row is named in words, the column with the real name may have been passed over.
        else if (own?.some((name) => !isToken(name)))
          this.sawEvents(
            leadingNames(text).names.filter(soundsLikeEvent),
            { line, text },
            'beside',
          );
      }
    }
  }

  /** A name is listed if it starts an item, a heading or a cell, or stands in a run of names. */
  private noteEntry(
    entry: Entry,
    owners: string[],
    scope: Scope | undefined,
    isItem: boolean,
  ): void {
    if (!scope) return;
    if (scope.topic === 'aside') {
      // What an aside only shows or forbids is seldom explained.
      const { names, rest } = leadingNames(entry.kind === 'item' ? entry.text : '');
      if (isSentence(rest) && !owners.length)
        this.sawEvents(names.filter(soundsLikeEvent), entry, 'reported');
      return;
    }
    const names = namesAmong(entry.text);
    const leading = namesIn(entry.text).names;
    const listed = isItem || leading.length > 1 ? leading : [];
    if (!scope.holders.length || scope.holders[0]!.kind === 'event')
      this.sawEvents(names.filter(soundsLikeEvent), entry, 'mentioned');
    if (scope.commentary || scope.isRetired || isAside(scope)) return;
    if (expectsProperties(scope)) {
      const place = this.document.placeOf(entry);
      for (const name of entry.kind === 'item' && !owners.length ? listed : [])
        this.review.properties.sawLoose(name, place, true);
      return;
    }
    if (owners.length) {
      // A heading that was taken for an event may stand over a group of them.
      if (!owners.some(this.document.hasProperties))
        this.sawEvents(listed.filter(soundsLikeEvent), entry, 'listed');
      return;
    }
    const isAnnounced = scope.topic === 'events' && scope.isAnnounced && !!entry.kind;
    this.sawEvents(listed, entry, isAnnounced ? 'announced' : 'listed');
    if (isRun(names.filter(soundsLikeEvent)) || (isAnnounced && isRun(names)))
      this.sawEvents(names.filter(soundsLikeEvent), entry, isAnnounced ? 'listed' : 'reported');
  }

  private sawEvents(names: string[], at: Entry, standing: Standing): void {
    const place = this.document.placeOf(at);
    for (const name of names) this.review.sawEvent({ name, place, standing });
  }
}

function namesAtStartOf(text: string): string[] {
  return isToken(text) && /^(?!all$)\p{Ll}/u.test(text) ? [text] : leadingNames(text).names;
}

const isRun = (names: string[]): boolean => names.filter(isIdentifier).length > 2;
