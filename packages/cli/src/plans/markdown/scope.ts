import type { Entity } from '../entity';
import { namesAmong } from '../text/event-names';
import { soundsLikeEvent } from '../text/names';
import { codeSpansIn } from '../text/split';
import { markIn } from '../text/words';
import type { Document } from './document';
import type { Block } from './outline';
import {
  announcesEvents,
  type Commentary,
  speaksOfEveryEvent,
  type Topic,
  topicOf,
} from './topics';

/** What the headings and lines above a block say about it. */
export interface Scope {
  /** The events, or the section, that properties here belong to. */
  holders: Entity[];
  /** "other" follows a label that is about something else, such as "Files:". */
  topic?: Topic | 'other';
  /** Whether the nearest mention of events says that a list of them follows. */
  isAnnounced?: boolean;
  isRequired?: boolean;
  isRetired?: boolean;
  commentary?: Commentary;
  /** How many headings stand above, not counting the document's title. */
  depth: number;
}

/** As in "`paid` should carry:". */
const CARRIES = /^`[^`]+` (should |must |may |also )?(carr(y|ies)|includes?|sends?)\b.*:$/;

export const isInEvent = ({ holders }: Scope): boolean => holders[0]?.kind === 'event';

export const isAside = ({ topic }: Scope): boolean => topic === 'aside' || topic === 'example';

export const expectsProperties = ({ topic }: Scope): boolean =>
  topic === 'properties' || topic === 'common' || topic === 'profile';

/** The scope of what a heading or a line leads to. */
export function scopeAfter(block: Block, outer: Scope, document: Document): Scope {
  const topic = topicOf(block.text);
  const isHeading = block.kind === 'heading';
  const scope = { ...outer, isRequired: markIn(block.text) ?? outer.isRequired };
  const isOfProperties = !isHeading && (outer.topic === 'properties' || CARRIES.test(block.text));
  const about = isOfProperties ? 'properties' : topic;
  const named = isInEvent(scope) || topic === 'aside' ? [] : eventsNamedIn(block, about, document);
  if (named.length) {
    const holders = document.openEvents(named, block, { ...outer, isRetired: false });
    return { ...scope, holders, topic: about ?? 'other' };
  }
  if (topic === 'profile' || (topic === 'common' && !isInEvent(scope))) {
    const section = document.entities.open('', topic, document.placeOf(block));
    // What one group of events shares cannot be required of the others.
    const isInGroup = scope.depth > (isHeading ? 0 : 1) && scope.topic !== 'common';
    section.isPartial = topic === 'common' && isInGroup && !speaksOfEveryEvent(block.text);
    return { ...scope, holders: [section], topic };
  }
  if (topic === 'events')
    scope.isAnnounced = announcesEvents(block.text) || (!isHeading && outer.isAnnounced);
  if (topic === 'events' && isHeading)
    return { ...outer, holders: [], topic, isAnnounced: scope.isAnnounced };
  if (topic === 'aside' || topic === 'example') return { ...scope, topic };
  if (isInEvent(scope)) {
    const areProperties =
      topic === 'properties' ||
      topic === 'common' ||
      (scope.topic === 'properties' && block.kind === 'item');
    return { ...scope, topic: areProperties ? 'properties' : 'other' };
  }
  const isKept = scope.holders.length > 0 || (isAside(scope) && !isHeading);
  return { ...scope, topic: isKept ? scope.topic : (topic ?? scope.topic) };
}

/** As in "Properties of `sign_up`:". */
function eventsNamedIn({ text }: Block, topic: Topic | undefined, { events }: Document): string[] {
  if (topic !== 'properties' && text.length >= 80) return [];
  const isNew = (name: string): boolean =>
    topic === 'properties' &&
    soundsLikeEvent(name) &&
    (text.replace(/^`/, '').startsWith(name) || /\b(for|of) (`[^`]+`|\S+):?$/.test(text));
  return (topic === 'properties' ? namesAmong(text) : codeSpansIn(text)).filter(
    (name) => events.has(name) || isNew(name),
  );
}
