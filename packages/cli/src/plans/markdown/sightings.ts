import { type Review, type Standing, STANDS_APART } from '../review/review';
import { leadingNames, namesAmong } from '../text/event-names';
import { hasAction, isIdentifier, isToken, soundsLikeEvent } from '../text/names';
import { holdsFor } from '../text/words';
import { eventsInCode, propertiesInCode } from './code-sample';
import type { Document } from './document';
import type { Block } from './outline';
import { isAside, type Scope } from './scope';

/** A heading, a line, an item or, with no kind, a cell. */
interface Entry {
  kind?: Block['kind'];
  line: number;
  text: string;
}

/** The events of one table, list or run of headings. */
interface Group {
  form: Block['kind'];
  names: string[];
}

const IN_COMMENTARY = 'stands only among examples, reports or plans for later';

/** A way of listing events is odd in a plan that has no more than this share of them so. */
const ODD_SHARE = 0.25;

/** Shows the review each name in a document that has been read, and where it stood. */
export function reportSightings(blocks: Block[], document: Document): void {
  const sightings = new Sightings(document, document.entities.draft.review);
  sightings.walk(blocks, []);
  sightings.judgeEvents();
}

class Sightings {
  private readonly eventsAt = new Map<number, string[]>();
  private readonly groups: Group[] = [];

  constructor(
    private readonly document: Document,
    private readonly review: Review,
  ) {
    for (const { name, place } of [...document.events.values()].flat())
      this.eventsAt.set(place.line!, [...(this.eventsAt.get(place.line!) ?? []), name]);
  }

  /** `outer` are the events that these blocks stand under. */
  walk(blocks: Block[], outer: string[]): void {
    for (const form of ['heading', 'item', 'line'] as const)
      this.noteGroup(
        form,
        blocks.filter(({ kind }) => kind === form),
      );
    for (const block of blocks) {
      const scope = this.document.leftovers.get(block);
      const own = block.kind === 'list' ? undefined : this.eventsAt.get(block.line);
      const held = scope?.holders.filter(({ kind }) => kind === 'event').map(({ name }) => name);
      const owners = own ?? (held?.length ? held : outer);
      if (block.kind === 'table') this.noteTable(block, owners, scope);
      else if (block.kind === 'code' && !block.text.startsWith('<table'))
        this.noteCode(block, owners, scope);
      else this.noteEntry(block, owners, scope, block.kind === 'item');
      this.walk(block.children, owners);
    }
  }

  /** An event is doubtful if it stood only where few others did, or among names of another kind. */
  judgeEvents(): void {
    const { events } = this.document;
    const forms = [...new Set(this.groups.map(({ form }) => form))];
    const usual = forms.filter((form) => {
      const names = new Set(this.groups.flatMap((it) => (it.form === form ? it.names : [])));
      return names.size > events.size * ODD_SHARE;
    });
    const hasActions = this.groups.some(
      ({ names }) => names.length > 2 && holdsFor(1 - ODD_SHARE, names, hasAction),
    );
    const isUsual = ({ form, names }: Group): boolean =>
      usual.includes(form) &&
      (!hasActions || names.length <= 2 || holdsFor(ODD_SHARE, names, hasAction));
    const sure = new Set(this.groups.filter(isUsual).flatMap(({ names }) => names));
    for (const [name, mentions] of events) {
      const isInCommentary = mentions.every((it) => it.isInCommentary);
      const doubt = isInCommentary ? IN_COMMENTARY : sure.has(name) ? undefined : STANDS_APART;
      this.review.guessed(name, () => mentions[0]!.place, doubt);
    }
  }

  /** Where most neighbours were read as events, a name that starts an entry is likely one too. */
  private noteGroup(form: Block['kind'], entries: Entry[]): void {
    const names = entries.flatMap(({ line }) => this.eventsAt.get(line) ?? []);
    if (!names.length) return;
    // An entry in words may stand for an event that only a piece of code under it names.
    const isNamed = entries.some(({ line, text }) =>
      this.eventsAt.get(line)?.some((it) => text.includes(it)),
    );
    this.groups.push({ form: isNamed ? form : 'code', names });
    if (!holdsFor(0.5, entries, ({ line }) => this.eventsAt.has(line))) return;
    for (const entry of entries.filter(({ line }) => !this.eventsAt.has(line)))
      this.sawEvents(leadingNames(entry.text).names, entry, 'beside');
  }

  private noteTable({ rows = [] }: Block, outer: string[], scope: Scope | undefined): void {
    const body = rows.slice(1);
    const first = body.find(({ line }) => this.eventsAt.has(line));
    const column = first?.cells.findIndex((it) => it.includes(this.eventsAt.get(first.line)![0]!));
    this.noteGroup(
      'table',
      body.map(({ line, cells }) => ({ line, text: cells[column ?? 0] ?? '' })),
    );
    for (const { line, cells } of body) {
      const own = this.eventsAt.get(line);
      cells.forEach((text, at) => this.noteEntry({ line, text }, own ?? outer, scope, !at));
      // Where a row is named in words, the column with the real name may have been passed over.
      if (own?.some((name) => !isToken(name)))
        for (const text of cells)
          this.sawEvents(
            leadingNames(text).names.filter(soundsLikeEvent),
            { line, text },
            'listed',
          );
    }
  }

  private noteCode(code: Block, owners: string[], scope: Scope | undefined): void {
    if (scope && isAside(scope) && !owners.length) return;
    const sent = eventsInCode(code.text);
    this.sawEvents(sent, code, 'listed', scope);
    if (sent.length !== 1 || scope?.topic === 'aside') return;
    const keys = propertiesInCode(code.text).map(({ name }) => name);
    if (owners.includes(sent[0]!)) this.sawProperties(keys, code, 'listed', sent);
  }

  /** Only what the reader left out has a scope. An item is a list's, or the first cell of a row. */
  private noteEntry(
    entry: Entry,
    owners: string[],
    scope: Scope | undefined,
    isItem: boolean,
  ): void {
    if (scope?.topic === 'aside') return;
    const leading = scope ? leadingNames(entry.text).names : [];
    const names = namesAmong(entry.text);
    if (scope && !scope.holders.length && scope.topic !== 'example') {
      this.sawEvents(isItem ? leading : leading.filter(soundsLikeEvent), entry, 'listed', scope);
      const mentioned = names.filter(soundsLikeEvent);
      this.sawEvents(mentioned, entry, mentioned.length > 1 ? 'listed' : 'mentioned');
    }
    if (owners.length) {
      const isLabelled = !!scope && (scope.topic === 'other' || !entry.kind);
      const list = entry.kind === 'line' ? names.filter(isIdentifier) : leading;
      if (isItem || (scope && list.length > 1))
        this.sawProperties(list, entry, isLabelled ? 'labelled' : 'listed', owners);
      if (!isLabelled) this.sawProperties(names, entry, 'mentioned', owners);
    } else if (scope && !scope.commentary) {
      // As in "`paid` also has `plan` and `seats`".
      const named = names.filter(this.document.knows);
      const standing = names.filter(isIdentifier).length > 2 ? 'labelled' : 'mentioned';
      if (named.length === 1) this.sawProperties(names, entry, standing, named);
    }
  }

  /** With a scope, the names stood where that scope's events would be defined. */
  private sawEvents(names: string[], at: Entry, standing: Standing, scope?: Scope): void {
    const place = this.document.placeOf(at);
    const isOpen = !!scope && !scope.holders.length && !scope.commentary;
    const isAnnounced = isOpen && scope.topic === 'events' && scope.depth > 0;
    const mayDefine = isOpen && (scope.topic ?? 'events') === 'events';
    for (const name of names) {
      const isSure = mayDefine && soundsLikeEvent(name);
      this.review.sawEvent({ name, place, standing, isAnnounced, isSure });
    }
  }

  private sawProperties(names: string[], at: Entry, standing: Standing, events: string[]): void {
    const place = this.document.placeOf(at);
    for (const name of names.filter(isToken))
      for (const event of events) this.review.sawProperty({ name, place, standing }, event);
  }
}
