import {
  holdersOf,
  type Node,
  once,
  type Outline,
  outlinesOf,
  placesRunning,
  type Sender,
  senderOf,
  type Site,
  sitesWithoutDirective,
  suppliedTo,
  type Survey,
  triggerOf,
} from '@trackcue/scanner';
import { groupBy } from '../../../group-by';
import { quote } from '../change';
import type { ChangedText } from '../changed-files';

/** What one version of the code sends under a name. */
export interface SentEvent {
  sites: Site[];
  /** Each site's. Undefined stands for a call, whose occasion the source does not tell. */
  triggers: (string | undefined)[];
  /** How many sites it has. A function that only sends the event stands for each of its calls. */
  placeCount: number;
  /** The functions and components that hold those places. */
  holders(): Set<string>;
  /** From how many places it is sent, through any helpers but these holders. */
  placesRunning(holders: ReadonlySet<string>): number;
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

/** One version of the code, with the function that has to be called for each site to run. */
interface Code {
  survey: Survey;
  senders: Map<Site, Sender | undefined>;
}

const codeOf = (survey: Survey): Code => ({
  survey,
  senders: survey.within(() => new Map(survey.sites.map((it) => [it, senderOf(it.at)]))),
});

const keyOf = ({ name }: Site, sender: Sender): string => JSON.stringify([name, sender.name]);

function sentIn(
  { survey, senders }: Code,
  other: Code | undefined,
  isFollowed: (event: string) => boolean,
): SentEvents {
  const sent: SentEvents = { events: new Map(), obstacles: new Map() };
  const withoutDirective = new Set(sitesWithoutDirective(survey));
  const twins = groupBy(other?.senders ?? [], ([site, sender]) => sender && keyOf(site, sender));

  function obstacleTo(site: Site): string | undefined {
    if (triggerOf(site) === 'unknown') return 'it has no trigger';
    if (withoutDirective.has(site)) return 'its component does not import the directive';
    const sender = senders.get(site);
    if (!sender || !isFollowed(site.name) || !sender.isUnused()) return undefined;
    // A framework may be the caller, unless the other version shows that the app is.
    const isCalledThere = twins
      .get(keyOf(site, sender))
      ?.some(([, twin]) => other!.survey.within(twin!.calls).length);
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
    const places = sites.flatMap(placesOf);
    const supplies = sites.map(suppliedTo);
    sent.events.set(name, {
      sites,
      triggers: sites.map(triggerOf),
      placeCount: places.length,
      holders: () => survey.within(() => new Set(places.flatMap(holdersOf))),
      placesRunning: (holders) =>
        survey.within(() => places.reduce((sum, it) => sum + placesRunning(it, holders), 0)),
      outlines: once(() =>
        survey.within(() => sites.flatMap((it, at) => outlinesOf(it, supplies[at]!.data))),
      ),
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
  const [old, now] = [before && codeOf(before), codeOf(after)];
  const words = changedWords(changed);
  const followed = new Set(
    [...(old?.senders ?? []), ...now.senders].flatMap(([site, sender]) =>
      sender && words.has(sender.name) ? site.name : [],
    ),
  );
  const isFollowed = (event: string): boolean => followed.has(event);
  const sent = after.within(() => sentIn(now, old, isFollowed));
  if (!old) return [{ events: new Map(), obstacles: new Map() }, sent];
  return [before === after ? sent : old.survey.within(() => sentIn(old, now, isFollowed)), sent];
}
