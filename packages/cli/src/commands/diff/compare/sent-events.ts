import {
  suppliedTo,
  type Node,
  once,
  type Outline,
  outlinesOf,
  type Sender,
  senderOf,
  type Site,
  sitesWithoutDirective,
  type Survey,
  triggerOf,
} from '@trackcue/scanner';
import { groupBy } from '../../../group-by';
import { quote } from '../change';
import type { ChangedText } from '../changed-files';

/** What one version of the code sends under a name. */
export interface SentEvent {
  sites: Site[];
  /** Its sites. A function that only sends the event stands for each of its calls. */
  places: Node[];
  outlines(): Outline[];
  /** What a scope in another component may add. */
  possibleKeys: Set<string>;
}

export interface SentEvents {
  events: Map<string, SentEvent>;
  /** For an event that is written in the code and never sent: why not. */
  obstacles: Map<string, string>;
}

const WORD = /[\p{ID_Continue}$]+/gu;

type Senders = Map<Site, Sender | undefined>;

const sendersIn = (survey: Survey | undefined): Senders =>
  new Map(survey?.sites.map((it) => [it, senderOf(it.at)]));

const keyOf = ({ name }: Site, sender: Sender): string => JSON.stringify([name, sender.name]);

function sentIn(
  survey: Survey | undefined,
  senders: Senders,
  otherSenders: Senders,
  isFollowed: (event: string) => boolean,
): SentEvents {
  const sent: SentEvents = { events: new Map(), obstacles: new Map() };
  if (!survey) return sent;
  const withoutDirective = new Set(sitesWithoutDirective(survey));
  const twins = groupBy(otherSenders, ([site, sender]) => sender && keyOf(site, sender));

  function obstacleTo(site: Site): string | undefined {
    if (triggerOf(site) === 'unknown') return 'it has no trigger';
    if (withoutDirective.has(site)) return 'its component does not import the directive';
    const sender = senders.get(site);
    if (!sender || !isFollowed(site.name) || !sender.isUnused()) return undefined;
    // A framework may be the caller, unless the other version shows that the app is.
    const isCalledThere = twins.get(keyOf(site, sender))?.some(([, twin]) => twin!.calls().length);
    return isCalledThere ? `nothing calls ${quote(sender.name)}` : undefined;
  }

  function placesOf(site: Site): Node[] {
    const sender = senders.get(site);
    const calls = sender?.isDedicated && isFollowed(site.name) ? sender.calls() : [];
    return calls.length ? calls : [site.at];
  }

  for (const [name, written] of groupBy(survey.sites, (it) => it.name)) {
    const sites = written.filter((it) => !obstacleTo(it));
    if (!sites.length) {
      sent.obstacles.set(name, obstacleTo(written[0]!)!);
      continue;
    }
    const supplies = sites.map(suppliedTo);
    sent.events.set(name, {
      sites,
      places: sites.flatMap(placesOf),
      outlines: once(() => sites.flatMap((it, at) => outlinesOf(it, supplies[at]!.data))),
      possibleKeys: new Set(supplies.flatMap((it) => it.possibleKeys)),
    });
  }
  return sent;
}

/** The words that the changed files have more or fewer of. */
function changedWords(changed: ChangedText[]): Set<string> {
  const balance = new Map<string, number>();
  const count = (text: string, step: number): void => {
    for (const word of text.match(WORD) ?? []) balance.set(word, (balance.get(word) ?? 0) + step);
  };
  for (const { oldText, text } of changed) {
    count(oldText, -1);
    count(text, 1);
  }
  return new Set([...balance].filter(([, sum]) => sum).map(([word]) => word));
}

/**
 * What two versions of the code send. The search for a function's callers is costly, so it is made
 * only where the change adds or removes its name.
 */
export function sentEvents(
  before: Survey | undefined,
  after: Survey,
  changed: ChangedText[],
): [SentEvents, SentEvents] {
  const [old, now] = [sendersIn(before), sendersIn(after)];
  const words = changedWords(changed);
  const followed = new Set(
    [...old, ...now].flatMap(([site, sender]) =>
      sender && words.has(sender.name) ? site.name : [],
    ),
  );
  const isFollowed = (event: string): boolean => followed.has(event);
  const sent = sentIn(after, now, old, isFollowed);
  return [before === after ? sent : sentIn(before, old, now, isFollowed), sent];
}
